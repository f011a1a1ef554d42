package bco.report.data;

/** A run's best value over time, by the clock of its limit. Each value holds until the next. */
@SuppressWarnings("ArrayRecordComponent")
public record Trace(float[] seconds, long[] objectives) {
  /** Returns when the run first had a value this good, or NaN if it never did. */
  public double secondsTo(long target) {
    for (int i = 0; i < objectives.length; i++) {
      if (objectives[i] <= target) {
        return seconds[i];
      }
    }
    return Double.NaN;
  }

  /** Returns the best value at a time, or NaN before the first. */
  public double objectiveAt(double time) {
    double objective = Double.NaN;
    for (int i = 0; i < seconds.length && seconds[i] <= time; i++) {
      objective = (double) objectives[i];
    }
    return objective;
  }
}
