package bco.report.chart;

import bco.report.stats.Interval;
import java.util.List;
import java.util.Locale;

/**
 * A series of points.
 *
 * @param look picks the colour and the marker, so that one configuration looks the same in every
 *     panel
 */
public record Line(String name, int look, Kind kind, List<Point> points) {
  public enum Kind {
    MEASURED,
    /** Dashed. */
    PROJECTED,
    /** Dotted, with hollow markers. */
    OVERSUBSCRIBED,
    /** Grey, for ideals and baselines. */
    REFERENCE
  }

  /**
   * A value at x, with its interval if it has one.
   *
   * @param beyond 1 if the value is only a lower bound, −1 if an upper one, or 0
   */
  public record Point(double x, Interval y, int beyond) {
    public static Point at(double x, double y) {
      return new Point(x, new Interval(y, Double.NaN, Double.NaN), 0);
    }
  }

  /** Returns a line whose name and style both say if its times were not measured. */
  public static Line marked(String name, int look, String basis, List<Point> points) {
    Kind kind = Kind.valueOf(basis.toUpperCase(Locale.ROOT));
    return new Line(kind == Kind.MEASURED ? name : name + " (" + basis + ")", look, kind, points);
  }
}
