package bco.cli;

import static java.util.Objects.requireNonNull;

import bco.kernel.Cancellation;
import bco.kernel.problem.InputException;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.RankFailure;
import bco.study.run.Layout;
import bco.study.run.LoadedInstance;
import bco.study.run.Problems;
import bco.study.run.TransportKind;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One execution of bco: its arguments, its output, and its place in an MPI job if it has one. */
final class Invocation {
  private final List<String> args;
  private final Launch launch;
  private final PrintWriter out;
  private final PrintWriter err;
  private final PrintWriter errOfEveryRank;
  private final Signals signals;
  private final Optional<Leash> leash;
  private @Nullable Cluster joined;
  private @Nullable Problems problems;

  Invocation(List<String> args, Launch launch, PrintWriter out, PrintWriter err) {
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    leash = Leash.in(args);
    this.args = args.subList(0, args.size() - (leash.isPresent() ? 1 : 0));
    signals = new Signals(launch.launchedRanks() > 1);
    this.launch = launch;
    this.out = launch.isFirst() ? out : silent;
    this.err = launch.isFirst() ? err : silent;
    errOfEveryRank = err;
  }

  List<String> args() {
    return args;
  }

  Launch launch() {
    return launch;
  }

  /** Returns bco's own problems, and those of the command line's plugins. */
  Problems problems() {
    if (problems == null) {
      problems = Problems.with(PluginOption.jarsIn(args), Cluster.orAlone(joined));
    }
    return problems;
  }

  /** Says whether a layout's ranks are still to be started, by {@link #startRanks}. */
  boolean mustStartRanks(Layout layout) {
    return layout.transport() == TransportKind.MPI && launch.launchedRanks() == 0;
  }

  /**
   * Runs this same command under MPI, and returns its exit status.
   *
   * @param instance what this process read from a pipe, which the ranks cannot read again
   */
  int startRanks(Layout layout, byte @Nullable [] instance)
      throws IOException, InterruptedException {
    Leash held = instance == null ? Leash.WITHOUT_INSTANCE : new Leash(instance.length);
    RankProcesses job =
        new RankProcesses(
            new MpiLauncher(launch)
                .prepare(layout.ranks(), args, held)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT),
            instance == null ? new byte[0] : instance,
            new LauncherMessages(err, launch.isDebugging()),
            signals);
    int status = job.awaitEnd();
    if (status == 0
        || (status == Main.BAD_INPUT && job.messages().jobExplainedItself())
        || (status == Main.SOLVED_IN_COMPETITION && args.contains("--competition"))) {
      return status;
    }
    if (!job.messages().jobExplainedItself()) {
      error(signals.watch().isRequested() ? "interrupted" : job.messages().cause(status));
    }
    return Main.FAILURE;
  }

  /** Reads the command's instance, which the bco that started this job may have passed on. */
  byte[] read(InputFile instance) {
    try {
      return leash.isPresent() && leash.get().carriesInstance()
          ? leash.get().readInstance()
          : instance.bytes();
    } catch (IOException e) {
      throw new InputException("read", instance.path(), e);
    }
  }

  /**
   * Returns what a signal, or the end of the leash, cancels from now on. Read the instance first.
   */
  Cancellation cancellation() {
    Cancellation cancellation = signals.watch();
    leash.filter(held -> launch.isFirst()).ifPresent(held -> held.cancelAtItsEnd(cancellation));
    return cancellation;
  }

  /** Reads an instance in this one process. */
  LoadedInstance load(Path path, Options options) {
    InputFile file = new InputFile(path);
    return LoadedInstance.read(problems(), file.name(), file.bytes(), options, this::warn);
  }

  Signals signals() {
    return signals;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /**
   * Joins before anything can go wrong, so that all ranks leave together and rank 0 gets to say
   * why.
   */
  void joinIfLaunched() {
    if (launch.launchedRanks() > 1) {
      join();
    }
  }

  /** Returns the MPI job that this process is a rank of. */
  Cluster join() {
    if (joined == null) {
      if (!launch.hasProcessManager()) {
        throw new InputException(
            "srun started "
                + launch.launchedRanks()
                + " tasks that cannot reach each other; use srun --mpi=pmix");
      }
      joined = MpiLauncher.requireTransport().join();
    }
    return joined;
  }

  /** Returns the MPI job that a layout runs on, or null if it runs inside this process. */
  @Nullable Cluster joinFor(Layout layout) {
    if (layout.transport() != TransportKind.MPI) {
      if (launch.launchedRanks() > 1) {
        throw new InputException(
            "--transport "
                + Words.label(layout.transport())
                + " runs in one process, but the launcher started "
                + launch.launchedRanks());
      }
      return null;
    }
    Cluster cluster = join();
    if (cluster.size() != layout.ranks()) {
      throw new InputException(
          "this run is for "
              + Words.count(layout.ranks(), "rank")
              + ", but the launcher started "
              + cluster.size());
    }
    return cluster;
  }

  void warn(String message) {
    err.println("bco: warning: " + Words.printable(message));
  }

  void error(String message) {
    err.println("bco: " + Words.printable(message));
  }

  /** Sends on what was printed; a PrintWriter would otherwise hide a full disk or a closed pipe. */
  void flush() {
    if (out.checkError()) {
      throw new UncheckedIOException("cannot write to standard output", new IOException());
    }
  }

  /** Reports a failure that is not the user's doing, and takes down the other ranks. */
  void fail(Throwable failure) {
    String rank =
        joined != null && !(failure instanceof RankFailure)
            ? "rank " + launch.rank() + " failed: "
            : "";
    out.flush();
    errOfEveryRank.println("bco: " + rank + Words.printable(describe(failure)));
    if (launch.isDebugging()) {
      failure.printStackTrace(errOfEveryRank);
    }
    errOfEveryRank.flush();
    if (joined != null) {
      joined.abort();
    }
  }

  static String describe(Throwable failure) {
    Throwable cause = failure instanceof RankFailure ? requireNonNull(failure.getCause()) : failure;
    boolean understood =
        failure instanceof RankFailure
            || failure instanceof UncheckedIOException
            || failure instanceof InvalidSolutionException
            || failure instanceof InputException;
    String advice =
        cause instanceof OutOfMemoryError
            ? "; use fewer bees or ranks, or set BCO_JAVA_OPTS=-Xmx8g for more memory"
            : "";
    return (understood ? String.valueOf(failure.getMessage()) : failure.toString()) + advice;
  }

  void close() {
    out.flush();
    err.flush();
    if (joined != null) {
      joined.close();
    }
    signals.close();
  }
}
