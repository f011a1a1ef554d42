package bco.report.stats;

/**
 * An estimate with its 95% confidence interval. Any of the three may be NaN where there is none.
 */
public record Interval(double estimate, double low, double high) {
  public static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

  public boolean exists() {
    return Double.isFinite(estimate);
  }
}
