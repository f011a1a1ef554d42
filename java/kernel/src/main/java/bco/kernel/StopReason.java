package bco.kernel;

/** The rule that ended a search, strongest first. */
public enum StopReason {
  OPTIMAL,
  TARGET,
  TIME,
  ITERATIONS,
  MOVES,
  STAGNATION
}
