package bco.api;

import bco.kernel.Cancellation;
import bco.kernel.Variant;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.RankFailure;
import bco.parallel.transport.TransportKind;
import bco.solver.Layout;
import bco.solver.RunSettings;
import bco.solver.Solver;
import bco.solver.contract.Contract;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search to run.
 *
 * <pre>{@code
 * Result result =
 *     Bco.on(Path.of("tasks.txt"))
 *         .time(Duration.ofSeconds(5))
 *         .parallel("ring", 4)
 *         .onProgress(progress -> System.out.println(progress.value()))
 *         .run();
 * }</pre>
 *
 * <p>It is immutable: each setting returns a new one. Settings have the meaning and the defaults of
 * {@code bco solve}, and a wrong one is an {@link InputException} when the search runs.
 */
public final class Bco {
  private final Origin origin;
  private final Map<String, String> options;
  private final Consumer<Progress> listener;
  private final @Nullable Cancellation cancellation;

  private Bco(
      Origin origin,
      Map<String, String> options,
      Consumer<Progress> listener,
      @Nullable Cancellation cancellation) {
    this.origin = origin;
    this.options = options;
    this.listener = listener;
    this.cancellation = cancellation;
  }

  private Bco(Origin origin) {
    this(origin, Map.of(), progress -> {}, null);
  }

  /** Searches a file of any problem on the class path. */
  public static Bco on(Path file) {
    return new Bco(Origin.file(file, Problems.onClassPath()));
  }

  /** Searches a file that this problem reads. */
  public static Bco on(Path file, Problem problem) {
    return new Bco(Origin.file(file, Problems.only(problem)));
  }

  /**
   * Searches an instance that the program has made. Under MPI, each process makes the same. Records
   * know it by its {@link Instance#fingerprint}, or else by a hash of its fields.
   */
  public static Bco on(Instance instance) {
    return new Bco(Origin.ready(instance));
  }

  /** Sets any option that a plan's grid takes, such as {@code option("loyalty", "p2")}. */
  public Bco option(String name, Object value) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(
        name,
        value instanceof Duration time
            ? time.toNanos() + "ns"
            : value instanceof Enum<?> constant ? Words.label(constant) : value.toString());
    return new Bco(origin, more, listener, cancellation);
  }

  /**
   * Offers a topology, a migration policy or a rule of the colony, which an option can then name.
   */
  public Bco with(Variant variant) {
    return new Bco(
        (given, everyone, warnings) -> origin.load(given, everyone, warnings).with(variant),
        options,
        listener,
        cancellation);
  }

  /** Picks one of the problem's algorithms in place of its default. */
  public Bco algorithm(String name) {
    return option("algorithm", name);
  }

  /** Sets the seed, which is 1 otherwise. */
  public Bco seed(long seed) {
    return option("seed", seed);
  }

  /** Stops after this long. With no stop rule at all, the limit is 2 s. */
  public Bco time(Duration limit) {
    return option("time", limit);
  }

  /** Stops after so many iterations. */
  public Bco iterations(long limit) {
    return option("iterations", limit);
  }

  /** Runs a strategy on so many ranks, which are threads unless the search runs on an MPI job. */
  public Bco parallel(String strategy, int ranks) {
    return option("strategy", strategy).option("ranks", ranks);
  }

  /**
   * Hears of each new best value that reaches this process, one call at a time. The call holds up a
   * searching thread, and an exception in it ends the search.
   */
  public Bco onProgress(Consumer<Progress> newListener) {
    return new Bco(origin, options, newListener, cancellation);
  }

  /** Ends the search when this is cancelled. Under MPI, any one process can end it for all. */
  public Bco cancelledBy(Cancellation newCancellation) {
    return new Bco(origin, options, listener, newCancellation);
  }

  /**
   * Searches in this process, and returns a result that has passed the problem's checker. An
   * interrupt of the calling thread ends the search like a cancellation, and stays set.
   */
  public Result run() {
    return runOn(ProcessGroup.ALONE).orElseThrow();
  }

  /** Searches on every process of a job. All must make this call; rank 0 alone gets the result. */
  public Optional<Result> run(MpiJob job) {
    try {
      return runOn(job.processes());
    } catch (RankFailure failure) {
      job.noteFailure();
      throw failure;
    }
  }

  /**
   * Tests the problem's algorithms, or the one named, as {@code bco check} does.
   *
   * @throws AssertionError naming each rule that is broken
   */
  public void checkContract() {
    Options given = new Options(options);
    LoadedInstance input = origin.load(given, ProcessGroup.ALONE, warning -> {});
    List<String> broken =
        Contract.check(input, given.unread()).stream()
            .filter(finding -> !finding.holds())
            .map(Contract.Finding::describe)
            .toList();
    if (!broken.isEmpty()) {
      throw new AssertionError(String.join("\n", broken));
    }
  }

  private Optional<Result> runOn(ProcessGroup processes) {
    Options given = new Options(options);
    Layout layout = layoutOf(given, processes);
    long seed = given.number("seed", 0, Long.MAX_VALUE, 1);
    List<String> warnings = new ArrayList<>();
    LoadedInstance input = origin.load(given, processes, warnings::add);
    RunSettings settings = RunSettings.of(input, layout, given.unread());
    warnings.addAll(settings.warnings());
    RunMonitor monitor =
        new RunMonitor(
            new ProgressFilter(input.objective(), listener),
            cancellation == null ? new Cancellation() : cancellation,
            null);
    try (Solver solver = new Solver(processes, monitor)) {
      return solver.run(settings, seed).map(result -> new Result(result, warnings));
    }
  }

  private static Layout layoutOf(Options given, ProcessGroup processes) {
    Layout layout =
        !processes.isLaunched()
            ? Layout.of(
                given, TransportKind.THREADS, transport -> Math.max(2, Host.current().coreCount()))
            : Layout.of(given, TransportKind.MPI, transport -> processes.size());
    if ((layout.transport() == TransportKind.MPI) != processes.isLaunched()) {
      throw new InputException(
          "the transport is mpi if, and only if, the search is given an MpiJob");
    }
    if (processes.isLaunched() && processes.size() != layout.ranks()) {
      throw new InputException(
          "this search is for "
              + Words.count(layout.ranks(), "rank")
              + ", but the job has "
              + processes.size());
    }
    if (layout.ranks() > 1
        && !Object.class.getModule().isOpen("jdk.internal.misc", Bco.class.getModule())) {
      throw new IllegalStateException(
          "a parallel search needs the JVM flags in bco's jvm.options; start Java as: java @PATH/jvm.options ...");
    }
    return layout;
  }
}
