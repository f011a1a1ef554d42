package bco.cli.launch;

import bco.kernel.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * Rank 0's standard input, when another bco started the job. It may first carry the instance. Its
 * end asks the job to stop, which a signal to {@code mpirun} would not do gently. The end also
 * comes if that bco is killed, so no job outlives it.
 *
 * @param instanceBytes how many bytes of an instance come first, or −1 for none
 */
public record ControlPipe(int instanceBytes) {
  public static final ControlPipe WITHOUT_INSTANCE = new ControlPipe(-1);

  private static final String PREFIX = "--control-pipe=";

  /** Reads the mark that such a job gets as its first argument. */
  public static Optional<ControlPipe> ofArgument(String word) {
    return word.matches(PREFIX + "(-1|1?\\d{1,9})")
        ? Optional.of(new ControlPipe(Integer.parseInt(word.substring(PREFIX.length()))))
        : Optional.empty();
  }

  public boolean carriesInstance() {
    return instanceBytes >= 0;
  }

  String argument() {
    return PREFIX + instanceBytes;
  }

  public byte[] readInstance() throws IOException {
    byte[] content = System.in.readNBytes(instanceBytes);
    if (content.length < instanceBytes) {
      throw new IOException("the launcher passed on only part of it");
    }
    return content;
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
