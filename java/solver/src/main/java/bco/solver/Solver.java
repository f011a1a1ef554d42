package bco.solver;

import bco.kernel.Objective;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InvalidSolutionException;
import bco.parallel.Outcome;
import bco.parallel.Ranks;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.ProcessGroup;
import bco.solver.input.RunOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes runs on a cluster, and checks each result. Under MPI every process makes the same calls.
 */
public final class Solver implements AutoCloseable {
  private final ProcessGroup processes;
  private final RunMonitor monitor;
  private @Nullable InitialSolution initial;
  private @Nullable Blackboard blackboard;
  private @Nullable Fingerprint blackboardInstance;
  private @Nullable Path blackboardFile;

  public Solver(ProcessGroup processes, RunMonitor monitor) {
    this.processes = processes;
    // Only the relay takes a cancellation from one process to the others.
    this.monitor = processes.isLaunched() ? monitor.withRelay() : monitor;
  }

  /** Makes every run begin with this solution. */
  public void startFrom(InitialSolution solution) {
    initial = solution;
  }

  /** Keeps the blackboard in a file, so that each run starts from the best of those before it. */
  public void persistBlackboard(Path file, RunSettings settings, Consumer<String> warnings) {
    processes.atRoot(
        () -> {
          blackboard =
              Blackboard.inFile(
                  file,
                  settings.input().instance(),
                  settings.input().fingerprint(),
                  settings.search().algorithm().solutionLength());
          Blackboard.networkFileSystemOf(file)
              .ifPresent(
                  type ->
                      warnings.accept(
                          "the blackboard "
                              + file
                              + " is on "
                              + type
                              + ", where a job on another node may not see its lock, and a crash of this node may lose it; prefer a local disk"));
        });
    blackboardFile = file;
  }

  /** Returns the settings with the solutions that the next run would start from. */
  public RunSettings ofNextRun(RunSettings settings) {
    WarmStart start = WarmStart.NONE;
    if (initial != null) {
      start = start.and(RunOption.INITIAL, initial.file(), initial.solution());
    }
    if (blackboardFile != null && blackboard != null) {
      start = start.and(RunOption.BLACKBOARD, blackboardFile, blackboard.read());
    }
    return settings.startingFrom(start);
  }

  /** Makes one run. Only the root process gets the result. */
  public Optional<RunResult> run(RunSettings given, long seed) {
    RunSettings settings = ofNextRun(given);
    Cluster cluster = processes.clusterOr(settings::localCluster);

    if (settings.layout().strategy().hasMaster() && processes.isRoot()) {
      prepareBlackboard(settings);
    }
    Optional<Outcome> outcome =
        Ranks.run(
            new Run(
                settings.search(),
                seed,
                blackboard,
                blackboardFile != null,
                initial == null ? null : initial.solution(),
                monitor),
            cluster);
    if (outcome.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new RunResult(
            settings, seed, outcome.get(), check(settings, outcome.get()), cluster.provenance()));
  }

  /** Says whether to make no more runs. Under MPI the root decides, so that all agree. */
  public boolean isCancelled() {
    return processes.rootDecides(monitor::isCancelled);
  }

  @Override
  public void close() {
    if (blackboard != null) {
      blackboard.close();
    }
  }

  private void prepareBlackboard(RunSettings settings) {
    boolean persisted = blackboardFile != null;
    Fingerprint instance = settings.input().fingerprint();
    if (blackboard == null || (!persisted && !instance.equals(blackboardInstance))) {
      close();
      blackboard = Blackboard.inMemory(instance, settings.search().algorithm().solutionLength());
      blackboardInstance = instance;
    } else if (!persisted) {
      blackboard.wipe();
    }
  }

  private static long check(RunSettings settings, Outcome outcome) {
    Objective objective = settings.input().objective();
    long checked = settings.input().instance().check(outcome.solution());
    long bound = outcome.bound();
    // Sums of real changes drift, and the checker's value is the one that counts.
    if (!objective.real() && checked != outcome.cost()) {
      throw new InvalidSolutionException(
          settings.algorithm()
              + " reported "
              + objective.show(outcome.cost())
              + ", but the checker finds "
              + objective.show(checked)
              + "; this is a bug in the algorithm, which 'bco check' may locate");
    }
    if (checked < bound && !objective.agree(checked, bound)) {
      throw new InvalidSolutionException(
          settings.algorithm()
              + " found "
              + objective.show(checked)
              + ", "
              + Bounds.beyond(objective, bound)
              + "; this is a bug in the bound");
    }
    return checked;
  }
}
