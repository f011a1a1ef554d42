package bco.kernel.colony;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Real time. */
final class SystemClock implements Clock {
  static final SystemClock INSTANCE = new SystemClock();

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

  private SystemClock() {}

  @Override
  public long wallNanos() {
    return System.nanoTime();
  }

  @Override
  public long cpuNanos() {
    return threads.getCurrentThreadCpuTime();
  }
}
