package bco.cli.launch;

import bco.kernel.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Rank 0's standard input, when another bco started the job. Its end asks the job to stop, which a
 * signal to {@code mpirun} would not do gently. The end also comes if that bco is killed, so no job
 * outlives it.
 *
 * @param spool a copy of an instance that came through a pipe, or "". Launchers choke on long
 *     input, or damage it
 */
public record ControlPipe(String spool) {
  public static final ControlPipe WITHOUT_INSTANCE = new ControlPipe("");
  private static final String PREFIX = "--control-pipe=";

  /** Reads the mark that such a job gets as its first argument. */
  public static Optional<ControlPipe> ofArgument(String word) {
    return word.startsWith(PREFIX)
        ? Optional.of(new ControlPipe(word.substring(PREFIX.length())))
        : Optional.empty();
  }

  /**
   * Keeps an instance for the job, where another node is likely to see it, until this process ends.
   */
  public static ControlPipe with(byte[] instance) throws IOException {
    Path here = Path.of("").toAbsolutePath();
    Path spool =
        Files.isWritable(here)
            ? Files.createTempFile(here, ".bco-input", "")
            : Files.createTempFile("bco-input", "");
    spool.toFile().deleteOnExit();
    return new ControlPipe(Files.write(spool, instance).toString());
  }

  public boolean carriesInstance() {
    return !spool.isEmpty();
  }

  String argument() {
    return PREFIX + spool;
  }

  public void cancelAtItsEnd(Cancellation cancellation) {
    Thread listener =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException broken) {
                // That is an end too.
              }
              cancellation.cancel();
            },
            "control-pipe");
    listener.setDaemon(true);
    listener.start();
  }
}
