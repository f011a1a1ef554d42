package bco.report.analysis;

import bco.report.stats.Interval;

/** A ratio of times, which runs that were cut off may leave known from one side only. */
public record Speedup(Interval value, Kind kind) {
  public static final Speedup NONE = new Speedup(Interval.NONE, Kind.UNKNOWN);

  public enum Kind {
    ESTIMATE,
    AT_LEAST,
    AT_MOST,
    UNKNOWN
  }

  public boolean exists() {
    return value.exists();
  }
}
