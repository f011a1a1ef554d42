package bco.parallel.measure;

/**
 * Measures how long other processes kept a rank from its core. Make it, and ask it, on the rank's
 * thread.
 */
public final class CoreWatch {
  /** Linux gives a process's times in hundredths of a second, whatever its timer. */
  private static final long TICK_NANOS = 10_000_000;

  private static final int USER_TIME = 13;
  private static final int SYSTEM_TIME = 14;
  private static final int TIME_IN_RUN_QUEUE = 1;

  private final int ranksInProcess;
  private final long queuedBefore = queuedNanos();
  private final long grantedBefore = grantedNanos();

  public CoreWatch(int ranksInProcess) {
    this.ranksInProcess = ranksInProcess;
  }

  /**
   * Returns the lesser of two estimates. Waiting to run also counts the process's own compiler, and
   * busy time without processor time also counts a problem that sleeps or reads files.
   */
  public long lostNanos(long busyNanos) {
    return Math.max(
        0,
        Math.min(
            queuedNanos() - queuedBefore,
            busyNanos - (grantedNanos() - grantedBefore) / ranksInProcess));
  }

  private static long queuedNanos() {
    return ProcFile.number("thread-self/schedstat", TIME_IN_RUN_QUEUE);
  }

  private static long grantedNanos() {
    return TICK_NANOS
        * (ProcFile.number("self/stat", USER_TIME) + ProcFile.number("self/stat", SYSTEM_TIME));
  }
}
