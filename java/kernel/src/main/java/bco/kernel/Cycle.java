package bco.kernel;

/** What an iteration of improvement BCO is. */
public enum Cycle {
  /** NC passes, for which the bees start anew. */
  RESTART,
  /** NC passes, from where the bees left off. */
  CARRY_ON,
  /** A single pass, whose number u cycles through 1 to NC, as in the dissertation's §9.3. */
  ONE_PASS
}
