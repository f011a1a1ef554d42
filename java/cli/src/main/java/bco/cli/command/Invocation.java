package bco.cli.command;

import bco.cli.console.Console;
import bco.cli.console.Signals;
import bco.cli.launch.ControlPipe;
import bco.cli.launch.Launch;
import bco.cli.launch.LauncherMessages;
import bco.cli.launch.Membership;
import bco.cli.launch.MpiLauncher;
import bco.cli.launch.RankProcesses;
import bco.kernel.Cancellation;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.parallel.transport.TransportKind;
import bco.solver.Layout;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;

/** One execution of a command: its arguments, its output, and the processes that carry it out. */
public record Invocation(
    Arguments arguments, Console console, Launch launch, Membership membership, Signals signals) {
  /** Statuses from here on are the shell's, or tell of a signal. */
  private static final int FIRST_SYSTEM_STATUS = 126;

  public Problems problems() {
    return arguments.problems();
  }

  public PrintWriter out() {
    return console.out();
  }

  public PrintWriter err() {
    return console.err();
  }

  public void warn(String message) {
    console.warn(message);
  }

  public void error(String message) {
    console.error(message);
  }

  /** Returns the file that a parameter names. */
  public InputFile file(int parameter) {
    return new InputFile(Path.of(arguments.parameter(parameter)));
  }

  /** Says whether a layout's ranks are still to be started, by {@link #startRanks}. */
  public boolean mustStartRanks(Layout layout) {
    return layout.transport() == TransportKind.MPI && launch.launchedRanks() == 0;
  }

  /**
   * Runs this same command under MPI, and returns its exit status.
   *
   * @param content gives the file's bytes, which are passed on if the ranks cannot read it again
   * @param statusIsResult whether the command may give its result as a status of its own
   */
  public int startRanks(
      Layout layout, InputFile file, Supplier<byte[]> content, boolean statusIsResult)
      throws IOException, InterruptedException {
    ControlPipe pipe =
        file.canBeReadAgain() ? ControlPipe.WITHOUT_INSTANCE : ControlPipe.with(content.get());
    RankProcesses job =
        new RankProcesses(
            new MpiLauncher(launch)
                .prepare(layout.ranks(), arguments.typed(), pipe)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT),
            new LauncherMessages(err(), launch.isDebugging()),
            signals);
    int status = job.awaitEnd();
    if (status == ExitStatus.DONE
        || (status == ExitStatus.BAD_INPUT && job.messages().jobExplainedItself())
        || (statusIsResult && status > ExitStatus.BAD_INPUT && status < FIRST_SYSTEM_STATUS)) {
      return status;
    }
    if (!job.messages().jobExplainedItself()) {
      error(signals.watch().isRequested() ? "interrupted" : job.messages().cause(status));
    }
    return ExitStatus.FAILURE;
  }

  /** Reads the command's instance, which the bco that started this job may have passed on. */
  public byte[] read(InputFile instance) {
    return arguments
        .controlPipe()
        .filter(ControlPipe::carriesInstance)
        .map(pipe -> Source.bytesOf(Path.of(pipe.spool())))
        .orElseGet(instance::bytes);
  }

  /** Reads an instance in this one process. */
  public LoadedInstance load(InputFile file, Options options) {
    return LoadedInstance.read(problems(), file.name(), file.bytes(), options, this::warn);
  }

  /** Returns what a signal, or the end of the control pipe, cancels from now on. */
  public Cancellation cancellation() {
    Cancellation cancellation = signals.watch();
    arguments
        .controlPipe()
        .filter(pipe -> launch.isFirst())
        .ifPresent(pipe -> pipe.cancelAtItsEnd(cancellation));
    return cancellation;
  }
}
