package bco.study.plan;

import bco.kernel.colony.StopRules;
import bco.parallel.strategy.Search;
import bco.parallel.transport.TransportKind;
import bco.solver.RunSettings;
import java.util.DoubleSummaryStatistics;
import java.util.LongSummaryStatistics;

/**
 * What one run is expected to need.
 *
 * @param seconds real time, or 0 if the run has no limit of time or work
 * @param guessed whether that comes from a rough cost of a move, and not from a time limit
 * @param heapBytes for each process, beyond what an idle JVM needs
 */
public record RunEstimate(double seconds, boolean guessed, long heapBytes) {
  private static final int BYTES_PER_BEE_AND_COMPONENT = 48;
  private static final int BYTES_PER_COLONY = 3 << 20;
  private static final int BYTES_PER_RANK = 1 << 19;
  private static final int SOLUTION_COPIES_AT_ROOT = 6;

  static RunEstimate of(RunSettings settings) {
    Search search = settings.search();
    int ranks = settings.layout().ranks();
    long length = search.algorithm().solutionLength();
    DoubleSummaryStatistics nanos = new DoubleSummaryStatistics();
    LongSummaryStatistics bytes = new LongSummaryStatistics();
    boolean guessed = settings.projected();
    for (int rank = 0; rank < ranks; rank++) {
      StopRules rules = search.rulesOf(rank, ranks);
      int bees = search.beesOf(rank, ranks);
      double moves =
          Math.min(
              (double) rules.moves(),
              (double) rules.iterations()
                  * bees
                  * (double) search.algorithm().movesPerIteration(search.passesOf(rank)));
      double workNanos = moves * settings.costs().moveNanos();
      guessed |= bees > 0 && workNanos < (double) rules.nanos();
      nanos.accept(Math.min(workNanos, (double) rules.nanos()));
      bytes.accept(
          BYTES_PER_COLONY
              + (bees
                      + 4L
                      + (search.dancesOn(ranks) ? 2L * search.placeOf(rank, ranks).guests() : 0))
                  * length
                  * BYTES_PER_BEE_AND_COMPONENT);
    }
    double real =
        settings.projected()
            ? nanos.getSum() * settings.typicalMoveNanos() / settings.costs().moveNanos()
            : nanos.getMax();
    long colonies =
        settings.layout().transport() == TransportKind.MPI ? bytes.getMax() : bytes.getSum();
    return new RunEstimate(
        search.rules().hasHorizon() ? Math.max(1e-6, real / 1e9) : 0,
        guessed,
        colonies + ranks * (BYTES_PER_RANK + length * Integer.BYTES * SOLUTION_COPIES_AT_ROOT));
  }
}
