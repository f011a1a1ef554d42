package bco.parallel.strategy;

import bco.parallel.measure.Activity;
import bco.parallel.measure.LapTimer;

/**
 * Lets a searching rank turn to its channels after every iteration when that is cheap, and less
 * often when it is not, so that looking for news takes about 2% of the time at most.
 */
final class PollPacer {
  private static final int SEARCH_PER_POLL = 50;
  private static final long LONGEST_PAUSE_NANOS = 1_000_000;

  private final LapTimer timer;
  private long lastEnd;
  private long pause = Long.MIN_VALUE;
  private long begun;

  PollPacer(LapTimer timer) {
    this.timer = timer;
  }

  /** Says whether it is time to poll; if so, call {@link #end} afterwards. */
  boolean begin(boolean urgent) {
    begun = timer.lastReading();
    return urgent || begun - lastEnd >= pause;
  }

  void end() {
    timer.lap(Activity.RECEIVE, 0);
    lastEnd = timer.lastReading();
    pause = Math.min(LONGEST_PAUSE_NANOS, SEARCH_PER_POLL * (lastEnd - begun));
  }
}
