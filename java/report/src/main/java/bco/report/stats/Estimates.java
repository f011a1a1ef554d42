package bco.report.stats;

import bco.kernel.Rng;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** Point estimates and confidence intervals. */
public final class Estimates {
  private static final int RESAMPLES = 2000;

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
   * Returns a statistic with its percentile bootstrap interval. The generator's seed is fixed, so a
   * report is the same each time that it is built.
   *
   * @param statistic takes the indices of a sample of runs; it may be infinite, and NaN leaves that
   *     resample out
   */
  public static Interval bootstrap(int runs, ToDoubleFunction<int[]> statistic) {
    int[] sample = IntStream.range(0, runs).toArray();
    double estimate = statistic.applyAsDouble(sample);
    if (runs < 2 || !Double.isFinite(estimate)) {
      return new Interval(estimate, Double.NaN, Double.NaN);
    }
    Rng random = Rng.of(1, 0);
    double[] replicates =
        IntStream.range(0, Math.max(RESAMPLES / 8, Math.min(RESAMPLES, DRAWS / runs)))
            .mapToDouble(
                resample -> {
                  Arrays.setAll(sample, draw -> random.nextInt(runs));
                  return statistic.applyAsDouble(sample);
                })
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    return new Interval(
        estimate,
        replicates[(int) (0.025 * replicates.length)],
        replicates[(int) Math.ceil(0.975 * replicates.length) - 1]);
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
