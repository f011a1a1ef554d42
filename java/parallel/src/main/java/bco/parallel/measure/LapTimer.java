package bco.parallel.measure;

import bco.kernel.colony.Clock;

/**
 * Divides a rank's time among its activities. Each lap ends where the next begins, so one clock
 * reading serves both and no time goes uncounted. Allocates nothing.
 */
public final class LapTimer {
  private final Clock clock;
  private final Timings timings = new Timings();
  private long lapStart;
  private boolean waiting;

  public LapTimer(Clock clock) {
    this.clock = clock;
  }

  public void start() {
    lapStart = clock.wallNanos();
  }

  /** Ends a lap in which an activity happened so many times, and returns its length. */
  public long lap(Activity activity, int repeats) {
    long now = clock.wallNanos();
    long nanos = now - lapStart;
    lapStart = now;
    timings.record(activity, nanos, repeats);
    return nanos;
  }

  /** Returns the clock reading that ended the last lap. */
  public long lastReading() {
    return lapStart;
  }

  public void beginWait() {
    waiting = true;
  }

  /** Ends the wait, if the rank was in one. */
  public void endWait() {
    if (waiting) {
      waiting = false;
      lap(Activity.WAIT, 1);
    }
  }

  public Timings timings() {
    return timings;
  }
}
