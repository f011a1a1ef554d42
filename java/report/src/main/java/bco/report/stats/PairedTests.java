package bco.report.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/** Two-sided tests on the differences of paired samples, and the correction for making several. */
public final class PairedTests {
  private static final int EXACT_BELOW = 50;

  private PairedTests() {}

  /**
   * Student's paired t-test, with Cohen's d_z. Differences that are all the same have no spread to
   * test against.
   */
  public static TestResult student(double[] differences) {
    double deviation = Estimates.deviation(differences);
    double mean = Estimates.mean(differences);
    if (!(deviation > 1e-12 * Math.abs(mean))) {
      return TestResult.UNDEFINED;
    }
    double t = mean / deviation * Math.sqrt(differences.length);
    return new TestResult(
        t,
        2 * new TDistribution(differences.length - 1).cumulativeProbability(-Math.abs(t)),
        mean / deviation);
  }

  /**
   * Wilcoxon's signed-rank test, with the rank-biserial correlation. Zeros are dropped. It is exact
   * for small samples without ties or zeros, and otherwise corrected for ties and continuity, as in
   * R. Hipparchus's version has no correction for ties, which are the rule here.
   */
  public static TestResult wilcoxon(double[] differences) {
    double[] nonZero = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    int n = nonZero.length;
    if (n == 0) {
      return TestResult.UNDEFINED;
    }
    double[] ranks = RankTests.ranks(Arrays.stream(nonZero).map(Math::abs).toArray());
    double positive =
        IntStream.range(0, n).filter(i -> nonZero[i] > 0).mapToDouble(i -> ranks[i]).sum();
    double total = n * (n + 1.0) / 2;
    double ties = RankTests.tieTerm(ranks);
    double p;
    if (n < EXACT_BELOW && ties == 0 && n == differences.length) {
      p = 2 * exactTail(n, (int) Math.min(positive, total - positive));
    } else {
      double distance = Math.max(0, Math.abs(positive - total / 2) - 0.5);
      p =
          2
              * new NormalDistribution()
                  .cumulativeProbability(
                      -distance / Math.sqrt(total * (2.0 * n + 1) / 12 - ties / 48));
    }
    return new TestResult(positive, Math.min(1, p), 2 * positive / total - 1);
  }

  /** Returns Hommel's adjusted p-values. NaN stays NaN, and does not count as a test. */
  public static double[] hommel(double[] raw) {
    int[] order =
        IntStream.range(0, raw.length)
            .filter(i -> !Double.isNaN(raw[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> raw[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] adjusted = raw.clone();
    // The largest Simes p-value of any set that holds a hypothesis. For each size, the worst set is
    // that with the largest others.
    for (int size = 2; size <= order.length; size++) {
      int firstOfLargest = order.length - size;
      double ofLargest = Double.POSITIVE_INFINITY;
      for (int place = 2; place <= size; place++) {
        ofLargest = Math.min(ofLargest, size * raw[order[firstOfLargest + place - 1]] / place);
      }
      for (int i = 0; i < order.length; i++) {
        adjusted[order[i]] =
            Math.max(
                adjusted[order[i]],
                Math.min(ofLargest, size * raw[order[Math.min(i, firstOfLargest)]]));
      }
    }
    return adjusted;
  }

  private static double exactTail(int n, int atMost) {
    double[] chance = new double[atMost + 1];
    chance[0] = 1;
    for (int rank = 1; rank <= n; rank++) {
      for (int sum = atMost; sum >= 0; sum--) {
        chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }
}
