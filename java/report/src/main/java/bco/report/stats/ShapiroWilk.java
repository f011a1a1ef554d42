package bco.report.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The Shapiro–Wilk test of normality, with the coefficients of Royston's approximation (1995). */
final class ShapiroWilk {
  private static final int MOST_VALUES = 5000;
  private static final int SMALL_SAMPLE = 11;
  private static final double[][] OUTER_WEIGHT_CORRECTIONS = {
    {0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056},
    {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}
  };
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private ShapiroWilk() {}

  static TestResult test(double[] values) {
    int n = values.length;
    if (n < 4 || n > MOST_VALUES) {
      return TestResult.UNDEFINED;
    }
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double[] weights = upperWeights(n);
    double fit =
        IntStream.range(0, n / 2)
            .mapToDouble(i -> weights[i] * (sorted[n - 1 - i] - sorted[i]))
            .sum();
    double w = Math.min(1, fit * fit / (Math.pow(Estimates.deviation(values), 2) * (n - 1)));
    double y = Math.log(1 - w);
    double z =
        n <= SMALL_SAMPLE
            ? (-Math.log(Math.max(0, at(n, -2.273, 0.459) - y))
                    - at(n, 0.544, -0.39978, 0.025054, -6.714e-4))
                / Math.exp(at(n, 1.3822, -0.77857, 0.062767, -0.0020322))
            : (y - at(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                / Math.exp(at(Math.log(n), -0.4803, -0.082676, 0.0030302));
    return new TestResult(w, NORMAL.cumulativeProbability(-z), Double.NaN);
  }

  /** Returns the weights of the upper half of the sample, from the largest value inwards. */
  private static double[] upperWeights(int n) {
    double[] scores =
        IntStream.range(0, n / 2)
            .mapToDouble(i -> -NORMAL.inverseCumulativeProbability((i + 0.625) / (n + 0.25)))
            .toArray();
    double allScores = 2 * Arrays.stream(scores).map(score -> score * score).sum();
    double[] weights = new double[n / 2];
    int corrected = n > 5 ? 2 : 1;
    double otherScores = allScores;
    double otherWeights = 1;
    for (int i = 0; i < corrected; i++) {
      weights[i] =
          scores[i] / Math.sqrt(allScores) + at(1 / Math.sqrt(n), OUTER_WEIGHT_CORRECTIONS[i]);
      otherScores -= 2 * scores[i] * scores[i];
      otherWeights -= 2 * weights[i] * weights[i];
    }
    for (int i = corrected; i < weights.length; i++) {
      weights[i] = scores[i] * Math.sqrt(otherWeights / otherScores);
    }
    return weights;
  }

  private static double at(double x, double... coefficients) {
    return new PolynomialFunction(coefficients).value(x);
  }
}
