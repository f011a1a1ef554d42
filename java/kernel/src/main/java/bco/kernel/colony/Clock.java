package bco.kernel.colony;

/** A rank's view of time. Only differences between readings mean anything. */
public interface Clock {
  long wallNanos();

  /** Returns the processor time of the calling thread. */
  long cpuNanos();

  /** Hears of work done, which is what moves a virtual clock. */
  default void charge(int moves) {}

  static Clock system() {
    return SystemClock.INSTANCE;
  }
}
