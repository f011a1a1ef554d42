package bco.report.stats;

/**
 * A test's statistic, its p-value and its effect size. All are NaN when the data cannot support the
 * test, as with constant samples; callers then say so in words.
 */
public record TestResult(double statistic, double p, double effect) {
  public static final double SIGNIFICANCE = 0.05;
  static final TestResult UNDEFINED = new TestResult(Double.NaN, Double.NaN, Double.NaN);

  public boolean isDefined() {
    return !Double.isNaN(p);
  }
}
