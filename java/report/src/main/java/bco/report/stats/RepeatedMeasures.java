package bco.report.stats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.correlation.Covariance;

/**
 * The analysis of variance of several configurations that ran on the same seeds, with its checks.
 */
public final class RepeatedMeasures {
  private final int groups;
  private final int seeds;
  private final double[] groupMeans;
  private final double[][] residuals;
  private final double betweenGroups;
  private final double error;
  private final double total;

  /** Takes {@code [configuration][seed]}. */
  public RepeatedMeasures(double[][] given) {
    groups = given.length;
    seeds = given[0].length;
    // Makespans near 10^15 that differ by 1 would lose that difference in a sum.
    double[][] values =
        Arrays.stream(given)
            .map(group -> Arrays.stream(group).map(value -> value - given[0][0]).toArray())
            .toArray(double[][]::new);
    groupMeans = Arrays.stream(values).mapToDouble(Estimates::mean).toArray();
    double grand = Estimates.mean(groupMeans);
    residuals = new double[seeds][groups];
    for (int seed = 0; seed < seeds; seed++) {
      int own = seed;
      double seedMean = Arrays.stream(values).mapToDouble(group -> group[own]).sum() / groups;
      Arrays.setAll(
          residuals[seed], group -> values[group][own] - groupMeans[group] - seedMean + grand);
    }
    betweenGroups = seeds * squares(Arrays.stream(groupMeans).map(mean -> mean - grand));
    error = squares(Arrays.stream(residuals).flatMapToDouble(Arrays::stream));
    total =
        squares(Arrays.stream(values).flatMapToDouble(Arrays::stream).map(value -> value - grand));
  }

  /** Returns F and its p-value as if sphericity held, with generalised η². */
  public TestResult anova() {
    return anova(1);
  }

  /** Returns the same with Greenhouse and Geisser's correction, which needs no sphericity. */
  public TestResult corrected() {
    return anova(epsilon());
  }

  public double epsilon() {
    if (!hasError()) {
      return Double.NaN;
    }
    RealMatrix covariance = covariance();
    return Math.pow(covariance.getTrace() / covariance.getFrobeniusNorm(), 2) / (groups - 1);
  }

  /** Mauchly's test of sphericity. It needs three groups, and at least as many seeds as groups. */
  public TestResult sphericity() {
    if (!hasError() || groups < 3 || seeds < groups) {
      return TestResult.UNDEFINED;
    }
    // Residuals add up to zero over the groups, so one eigenvalue is zero and the rest are the
    // contrasts'.
    double[] eigenvalues =
        Arrays.stream(new EigenDecompositionSymmetric(covariance(), 1e-9, true).getEigenvalues())
            .sorted()
            .skip(1)
            .toArray();
    double mean = Estimates.mean(eigenvalues);
    if (eigenvalues[0] < 1e-12 * mean) {
      return TestResult.UNDEFINED;
    }
    double logW = Arrays.stream(eigenvalues).map(value -> Math.log(value / mean)).sum();
    double d = groups - 1;
    double scale = (seeds - 1) - (2 * d * d + d + 2) / (6 * d);
    double secondOrder =
        (d + 2)
            * (d - 1)
            * (d - 2)
            * (2 * d * d * d + 6 * d * d + 3 * groups + 2)
            / (288 * Math.pow(d * scale, 2));
    double freedom = d * (d + 1) / 2 - 1;
    double first = RankTests.upperTail(-scale * logW, freedom);
    return new TestResult(
        Math.exp(logW),
        Math.min(
            1, first + secondOrder * (RankTests.upperTail(-scale * logW, freedom + 4) - first)),
        Double.NaN);
  }

  /** The Shapiro–Wilk test of the residuals. */
  public TestResult normality() {
    return hasError()
        ? ShapiroWilk.test(Arrays.stream(residuals).flatMapToDouble(Arrays::stream).toArray())
        : TestResult.UNDEFINED;
  }

  /** Dunnett's two-sided test of a group against the control, adjusted for all the other groups. */
  public TestResult dunnett(int group, int control) {
    if (!hasError()) {
      return TestResult.UNDEFINED;
    }
    double t =
        (groupMeans[group] - groupMeans[control]) / Math.sqrt(2 * error / errorFreedom() / seeds);
    return new TestResult(
        t, ManyComparisons.dunnettTail(Math.abs(t), groups - 1, errorFreedom()), Double.NaN);
  }

  private TestResult anova(double epsilon) {
    if (!hasError()) {
      return TestResult.UNDEFINED;
    }
    double f = betweenGroups / (groups - 1) / (error / errorFreedom());
    return new TestResult(
        f,
        1
            - new FDistribution(epsilon * (groups - 1), epsilon * errorFreedom())
                .cumulativeProbability(f),
        betweenGroups / total);
  }

  private boolean hasError() {
    return seeds > 1 && error > 1e-20 * total;
  }

  private double errorFreedom() {
    return (groups - 1.0) * (seeds - 1);
  }

  /** Scaled to a trace near 1, which changes none of the tests. */
  private RealMatrix covariance() {
    return new Covariance(residuals).getCovarianceMatrix().scalarMultiply(seeds / error);
  }

  private static double squares(DoubleStream values) {
    return values.map(value -> value * value).sum();
  }
}
