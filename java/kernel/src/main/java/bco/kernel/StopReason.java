package bco.kernel;

/** The rule that ended a search, strongest first. */
public enum StopReason {
  OPTIMAL,
  TARGET,
  /** Cancelled, or stopped by a signal, before any rule was met. */
  INTERRUPTED,
  TIME,
  ITERATIONS,
  MOVES,
  STAGNATION
}
