package bco.study.run;

import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InvalidSolutionException;
import bco.parallel.Outcome;
import bco.parallel.Oversight;
import bco.parallel.Run;
import bco.parallel.Strategy;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.transport.Cluster;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes runs on a cluster, and checks each result. Under MPI every process makes the same calls.
 */
public final class Solver implements AutoCloseable {
  private final @Nullable Cluster launched;
  private final Oversight oversight;
  private @Nullable Incumbent initial;
  private @Nullable Blackboard blackboard;
  private @Nullable Fingerprint blackboardInstance;
  private boolean persisted;

  /**
   * Makes a solver.
   *
   * @param launched the MPI job that this process is a rank of, or null to run inside this process
   */
  public Solver(@Nullable Cluster launched, Oversight oversight) {
    this.launched = launched;
    this.oversight = oversight;
  }

  /** Makes every run begin with this solution, which must have passed the checker. */
  public void startFrom(Incumbent solution) {
    initial = solution;
  }

  /** Keeps the blackboard in a file, so that each run starts from the best of those before it. */
  public void persistBlackboard(Path file, RunSettings settings, Consumer<String> warnings) {
    clusterFor(settings)
        .fromRoot(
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
              return new byte[0];
            });
    persisted = true;
  }

  /** Makes one run. Only the root process gets the result. */
  public Optional<RunResult> run(RunSettings settings, long seed) {
    Cluster cluster = clusterFor(settings);
    long inherited = initial == null ? Incumbent.NONE : initial.cost();
    if (settings.layout().strategy() == Strategy.BLACKBOARD && cluster.isRoot()) {
      inherited = Math.min(inherited, blackboardFor(settings).cost());
    }
    Optional<Outcome> outcome =
        new Run(settings.search(), seed, blackboard, persisted, initial, oversight).on(cluster);
    if (outcome.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new RunResult(
            settings,
            seed,
            outcome.get(),
            check(settings, outcome.get()),
            inherited == Incumbent.NONE ? OptionalLong.empty() : OptionalLong.of(inherited),
            cluster.provenance()));
  }

  /** Says whether to make no more runs. Under MPI the root decides, so that all agree. */
  public boolean isCancelled() {
    return Cluster.orAlone(launched)
            .fromRoot(() -> new byte[oversight.cancellation().isRequested() ? 1 : 0])
            .length
        > 0;
  }

  @Override
  public void close() {
    if (blackboard != null) {
      blackboard.close();
    }
  }

  private Cluster clusterFor(RunSettings settings) {
    return launched == null ? settings.localCluster() : launched;
  }

  private Blackboard blackboardFor(RunSettings settings) {
    Fingerprint instance = settings.input().fingerprint();
    if (blackboard == null || (!persisted && !instance.equals(blackboardInstance))) {
      close();
      blackboard = Blackboard.inMemory(instance, settings.search().algorithm().solutionLength());
      blackboardInstance = instance;
    } else if (!persisted) {
      blackboard.wipe();
    }
    return blackboard;
  }

  private static long check(RunSettings settings, Outcome outcome) {
    Objective objective = settings.input().objective();
    long checked = settings.input().instance().check(outcome.solution());
    long bound = outcome.bound();
    if (!objective.agree(checked, outcome.cost())) {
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
