package bco.kernel;

/** The rule that ended a search, strongest first. */
public enum StopReason {
  /** The best solution meets a proven bound. */
  OPTIMAL,
  /** It is as good as was asked for. */
  TARGET,
  /** Cancelled, or stopped by a signal, before any rule was met. */
  INTERRUPTED,
  /** The time is used up. */
  TIME,
  /** The iterations are used up. */
  ITERATIONS,
  /** The moves are used up. */
  MOVES,
  /** Too many iterations in a row found nothing better. */
  STAGNATION
}
