package bco.report.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.stat.ranking.NaturalRanking;

/** Rank tests of several groups. A sample is {@code [group][observation]}. */
public final class RankTests {
  private RankTests() {}

  /** Friedman's test, where observations with the same index form a block, with Kendall's W. */
  public static TestResult friedman(double[][] groups) {
    int k = groups.length;
    int n = groups[0].length;
    double ties = IntStream.range(0, n).mapToDouble(block -> tieTerm(column(groups, block))).sum();
    double scale = n * k * (k + 1.0) - ties / (k - 1);
    if (n < 2 || !(scale > 0)) {
      return TestResult.UNDEFINED;
    }
    double statistic =
        12
            * Arrays.stream(meanRanks(groups))
                .map(rank -> Math.pow(n * (rank - (k + 1.0) / 2), 2))
                .sum()
            / scale;
    return new TestResult(statistic, upperTail(statistic, k - 1), statistic / (n * (k - 1.0)));
  }

  /** Returns each group's mean rank within the blocks; the lowest value ranks 1. */
  public static double[] meanRanks(double[][] groups) {
    double[] sums = new double[groups.length];
    for (int block = 0; block < groups[0].length; block++) {
      double[] ranks = ranks(column(groups, block));
      Arrays.setAll(sums, group -> sums[group] + ranks[group]);
    }
    return Arrays.stream(sums).map(sum -> sum / groups[0].length).toArray();
  }

  /** The Kruskal–Wallis test, which ignores the pairing, with ε². */
  public static TestResult kruskalWallis(double[][] groups) {
    double[] ranks = ranks(Arrays.stream(groups).flatMapToDouble(Arrays::stream).toArray());
    double n = ranks.length;
    double untied = 1 - tieTerm(ranks) / (n * n * n - n);
    if (!(untied > 0) || ranks.length == groups.length) {
      return TestResult.UNDEFINED;
    }
    double spread = 0;
    int from = 0;
    for (double[] group : groups) {
      spread +=
          group.length
              * Math.pow(
                  Arrays.stream(ranks, from, from + group.length).sum() / group.length
                      - (n + 1) / 2,
                  2);
      from += group.length;
    }
    double statistic = 12 * spread / (n * (n + 1)) / untied;
    return new TestResult(statistic, upperTail(statistic, groups.length - 1), statistic / (n - 1));
  }

  static double[] ranks(double[] values) {
    return new NaturalRanking().rank(values);
  }

  /** Returns the sum of t³ − t over the runs of t equal values. */
  static double tieTerm(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double term = 0;
    for (int start = 0, end = 0; start < sorted.length; start = end) {
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      term += Math.pow(end - start, 3) - (end - start);
    }
    return term;
  }

  static double upperTail(double chiSquared, double freedom) {
    return 1 - new ChiSquaredDistribution(freedom).cumulativeProbability(chiSquared);
  }

  private static double[] column(double[][] groups, int block) {
    return Arrays.stream(groups).mapToDouble(group -> group[block]).toArray();
  }
}
