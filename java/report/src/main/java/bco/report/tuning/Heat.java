package bco.report.tuning;

import static java.util.Objects.requireNonNull;

import bco.report.analysis.Ranking;
import bco.report.data.CellData;
import bco.report.stats.Estimates;
import bco.report.stats.TestResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The runs of the candidates that are still in a race, each scored by its rank among all runs on
 * its instance.
 */
final class Heat {

  private final List<Candidate> candidates;

  /** By candidate, then by instance and seed. */
  private final double[][] scores;

  Heat(List<Candidate> candidates, long[] seeds, Map<String, CellData> recorded) {
    this.candidates = candidates;
    int instances = candidates.get(0).cells().size();
    scores = new double[candidates.size()][instances * seeds.length];
    for (int instance = 0; instance < instances; instance++) {
      int own = instance;
      List<CellData> cells =
          candidates.stream()
              .map(candidate -> requireNonNull(recorded.get(candidate.cells().get(own).id())))
              .toList();
      long[] costs =
          cells.stream()
              .flatMapToLong(
                  cell -> Arrays.stream(seeds).map(seed -> cell.cost(cell.runWithSeed(seed))))
              .toArray();
      double[] times =
          cells.stream()
              .flatMapToDouble(
                  cell ->
                      Arrays.stream(seeds)
                          .mapToDouble(seed -> cell.secondsToBest(cell.runWithSeed(seed))))
              .toArray();
      long best = Arrays.stream(costs).min().orElseThrow();
      // Time counts only where the value cannot be bettered, or it would favour giving up early.
      double[] ranks = new double[costs.length];
      Ranking.addRanks(
          ranks,
          Comparator.<Integer>comparingLong(run -> costs[run])
              .thenComparingDouble(run -> costs[run] == best ? times[run] : 0));
      for (int run = 0; run < ranks.length; run++) {
        scores[run / seeds.length][instance * seeds.length + run % seeds.length] = ranks[run];
      }
    }
  }

  /**
   * Returns, best first, those that are not significantly worse than the best. The test pools all
   * candidates' variance, so it works from two runs on.
   */
  List<Candidate> survivors() {
    int blocks = scores[0].length;
    double[] means = Arrays.stream(scores).mapToDouble(Estimates::mean).toArray();
    double[] ofBlock =
        IntStream.range(0, blocks)
            .mapToDouble(
                block ->
                    Arrays.stream(scores).mapToDouble(row -> row[block]).average().orElseThrow())
            .toArray();
    double grand = Estimates.mean(means);
    double squares = 0;
    for (int row = 0; row < scores.length; row++) {
      for (int block = 0; block < blocks; block++) {
        squares += Math.pow(scores[row][block] - means[row] - ofBlock[block] + grand, 2);
      }
    }
    double freedom = (blocks - 1.0) * (scores.length - 1);
    double margin =
        freedom < 1
            ? Double.POSITIVE_INFINITY
            : new TDistribution(freedom)
                    .inverseCumulativeProbability(1 - TestResult.SIGNIFICANCE / 2)
                * Math.sqrt(2 * squares / freedom / blocks);
    double best = Arrays.stream(means).min().orElseThrow();
    return IntStream.range(0, means.length)
        .filter(row -> means[row] <= best + margin)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> means[row]))
        .map(candidates::get)
        .toList();
  }
}
