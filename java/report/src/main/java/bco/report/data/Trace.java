package bco.report.data;

import bco.kernel.Incumbent;

/** A run's best cost over time, by the clock of its limit. Each cost holds until the next. */
@SuppressWarnings("ArrayRecordComponent")
public record Trace(float[] seconds, long[] costs) {
  /** Returns when the run first had a cost this low, or NaN if it never did. */
  public double secondsTo(long target) {
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] <= target) {
        return seconds[i];
      }
    }
    return Double.NaN;
  }

  /** Returns the best cost at a time, or {@link Incumbent#NONE} before the first. */
  public long costAt(double time) {
    long cost = Incumbent.NONE;
    for (int i = 0; i < seconds.length && seconds[i] <= time; i++) {
      cost = costs[i];
    }
    return cost;
  }
}
