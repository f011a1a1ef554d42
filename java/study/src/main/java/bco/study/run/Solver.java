package bco.study.run;

import bco.kernel.Incumbent;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InvalidSolutionException;
import bco.parallel.Outcome;
import bco.parallel.Run;
import bco.parallel.Strategy;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.transport.Cluster;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes runs on a cluster, and checks each result. Under MPI every process makes the same calls.
 */
public final class Solver implements AutoCloseable {
  private final @Nullable Cluster launched;
  private final LongConsumer onImprovement;
  private @Nullable Blackboard blackboard;
  private @Nullable Fingerprint blackboardInstance;
  private boolean persisted;

  /**
   * Makes a solver.
   *
   * @param launched the MPI job that this process is a rank of, or null to run inside this process
   * @param onImprovement hears of better costs, from any rank's thread in this process
   */
  public Solver(@Nullable Cluster launched, LongConsumer onImprovement) {
    this.launched = launched;
    this.onImprovement = onImprovement;
  }

  /** Keeps the blackboard in a file, so that each run starts from the best of those before it. */
  public void persistBlackboard(Path file, RunSettings settings) {
    clusterFor(settings)
        .fromRoot(
            () -> {
              blackboard =
                  Blackboard.inFile(
                      file,
                      settings.input().instance(),
                      settings.search().algorithm().solutionLength());
              return new byte[0];
            });
    persisted = true;
  }

  /** Makes one run. Only the root process gets the result. */
  public Optional<RunResult> run(RunSettings settings, long seed) {
    Cluster cluster = clusterFor(settings);
    OptionalLong inherited = OptionalLong.empty();
    if (settings.layout().strategy() == Strategy.BLACKBOARD && cluster.isRoot()) {
      long cost = blackboardFor(settings).cost();
      inherited = cost == Incumbent.NONE ? inherited : OptionalLong.of(cost);
    }
    Optional<Outcome> outcome =
        new Run(settings.search(), seed, blackboard, persisted, onImprovement).on(cluster);
    if (outcome.isEmpty()) {
      return Optional.empty();
    }
    check(settings, outcome.get());
    return Optional.of(
        new RunResult(settings, seed, outcome.get(), inherited, cluster.provenance()));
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

  private static void check(RunSettings settings, Outcome outcome) {
    long checked = settings.input().instance().check(outcome.solution());
    long bound = outcome.bound();
    if (checked != outcome.cost() || checked < bound) {
      throw new InvalidSolutionException(
          settings.algorithm()
              + " reported "
              + outcome.cost()
              + " with the lower bound "
              + bound
              + ", but the checker finds "
              + checked
              + "; this is a bug in the algorithm");
    }
  }
}
