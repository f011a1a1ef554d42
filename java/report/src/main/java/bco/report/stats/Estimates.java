package bco.report.stats;

import bco.kernel.Rng;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** Point estimates and confidence intervals. */
public final class Estimates {
  public static final int FEWEST_RUNS = 6;

  private static final int RESAMPLES = 1000;

  /** Past this many draws in all, fewer resamples are made, though never under a few hundred. */
  private static final int DRAWS = 400_000;

  private Estimates() {}

  public static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  /** Returns the sample standard deviation, or NaN for a single value. */
  public static double deviation(double[] values) {
    return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
  }

  /** Returns a quantile as R does by default (type 7). */
  public static double quantile(double[] values, double probability) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double position = probability * (sorted.length - 1);
    int below = (int) position;
    return position == below
        ? sorted[below]
        : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  /** Returns the mean with Student's interval. */
  public static Interval meanInterval(double[] values) {
    double mean = mean(values);
    double half =
        values.length < 2
            ? Double.NaN
            : new TDistribution(values.length - 1).inverseCumulativeProbability(0.975)
                * deviation(values)
                / Math.sqrt(values.length);
    return new Interval(mean, mean - half, mean + half);
  }

  /**
   * Returns a statistic with its bootstrap interval.
   *
   * @param statistic takes the indices of a sample of runs; it may be infinite, and NaN leaves that
   *     resample out
   */
  public static Interval bootstrap(int runs, ToDoubleFunction<int[]> statistic) {
    double estimate = statistic.applyAsDouble(IntStream.range(0, runs).toArray());
    double[] replicates =
        Double.isFinite(estimate)
            ? resamples(runs).mapToDouble(statistic).toArray()
            : new double[0];
    return percentiles(estimate, replicates, replicates, runs);
  }

  /**
   * Draws samples of runs, and none of too few to tell their spread. The generator's seed is fixed,
   * so a report is the same each time that it is built.
   */
  public static Stream<int[]> resamples(int runs) {
    Rng random = Rng.of(1, 0);
    int[] sample = new int[runs];
    return IntStream.range(
            0, runs < FEWEST_RUNS ? 0 : Math.max(RESAMPLES / 4, Math.min(RESAMPLES, DRAWS / runs)))
        .mapToObj(
            resample -> {
              Arrays.setAll(sample, draw -> random.nextInt(runs));
              return sample;
            });
  }

  /**
   * Returns Hesterberg's expanded percentile interval, since the plain one is too narrow for few
   * runs. Where a replicate is known only to lie between two values, each end takes its own.
   */
  public static Interval percentiles(double estimate, double[] atLeast, double[] atMost, int runs) {
    double[] low = Arrays.stream(atLeast).filter(value -> !Double.isNaN(value)).sorted().toArray();
    double[] high = Arrays.stream(atMost).filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (low.length == 0 || high.length == 0) {
      return new Interval(estimate, Double.NaN, Double.NaN);
    }
    double tail =
        new NormalDistribution()
            .cumulativeProbability(
                -Math.sqrt(runs / (runs - 1.0))
                    * new TDistribution(runs - 1).inverseCumulativeProbability(0.975));
    return new Interval(
        estimate,
        low[(int) (tail * low.length)],
        high[high.length - 1 - (int) (tail * high.length)]);
  }

  /** Sums the values at the sample's indices. */
  public static double sum(double[] values, int[] sample) {
    double sum = 0;
    for (int index : sample) {
      sum += values[index];
    }
    return sum;
  }
}
