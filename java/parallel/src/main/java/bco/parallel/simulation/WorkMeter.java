package bco.parallel.simulation;

import bco.kernel.colony.Clock;

/**
 * Reads the processor time of the thread that simulates, less what the readings themselves take.
 */
final class WorkMeter {
  private static final double NANOS_A_READING = costOfAReading();

  private final Clock clock = Clock.system();
  private long last;

  void restart() {
    last = clock.cpuNanos();
  }

  /** Returns the time since the last call, or since the restart. */
  double lap() {
    long before = last;
    last = clock.cpuNanos();
    return Math.max(0, (double) (last - before) - NANOS_A_READING);
  }

  private static double costOfAReading() {
    int readings = 500;
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20; round++) {
      long start = Clock.system().cpuNanos();
      for (int reading = 1; reading < readings; reading++) {
        Clock.system().cpuNanos();
      }
      least = Math.min(least, Clock.system().cpuNanos() - start);
    }
    return (double) least / readings;
  }
}
