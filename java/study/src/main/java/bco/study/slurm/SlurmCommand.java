package bco.study.slurm;

import bco.study.process.ProcessResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Runs one of Slurm's commands. */
public final class SlurmCommand {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** The command is not installed, as on a machine to which a study was copied. */
  public static final class Absent extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    Absent(String command, IOException cause) {
      super("cannot run " + command + "; is Slurm on the PATH? 'bco study run' needs none", cause);
    }
  }

  private SlurmCommand() {}

  /**
   * Returns what the command printed.
   *
   * @param cluster "" for the local one
   */
  static String run(String cluster, String command, List<String> arguments)
      throws InterruptedException {
    return run(
        Stream.of(
                List.of(command),
                cluster.isEmpty() ? List.<String>of() : List.of("--clusters=" + cluster),
                arguments)
            .flatMap(List::stream)
            .toList(),
        List.of("SLURM_CLUSTERS"));
  }

  static String run(List<String> command, List<String> unset) throws InterruptedException {
    ProcessBuilder process = prepare(command);
    unset.forEach(process.environment()::remove);
    try {
      ProcessResult finished = ProcessResult.run(process, PATIENCE);
      if (!finished.succeeded()) {
        throw new UncheckedIOException(
            command.get(0) + " failed: " + finished.lastWords(), new IOException());
      }
      return finished.out();
    } catch (IOException e) {
      throw new Absent(command.get(0), e);
    }
  }

  /** Returns the command in an environment that does not tie it to a surrounding job. */
  public static ProcessBuilder prepare(List<String> command) {
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().keySet().retainAll(SlurmEnvironment.forCommand(System.getenv()).keySet());
    return process;
  }
}
