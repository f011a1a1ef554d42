package bco.problems.pcmax.bound;

/**
 * A test of whether the tasks can fit under a capacity, made in short steps that allocate nothing.
 */
interface CapacityRefuter {
  enum Verdict {
    UNDER_WAY,
    /** No schedule has a makespan of the capacity or less. */
    REFUTED,
    /** This test cannot refute the capacity. */
    PASSED
  }

  void begin(long capacity);

  Verdict step();

  /** Returns the elementary operations of the last step, about a nanosecond each. */
  long lastEffort();
}
