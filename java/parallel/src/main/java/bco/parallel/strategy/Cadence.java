package bco.parallel.strategy;

import bco.kernel.colony.Budget;

/** Holds something back until so many iterations have passed since it last happened. */
final class Cadence {
  private final Budget budget;
  private final long interval;
  private long last;

  Cadence(Budget budget, long interval) {
    this.budget = budget;
    this.interval = interval;
  }

  long iterationsSince() {
    return budget.completedIterations() - last;
  }

  boolean isDue() {
    return iterationsSince() >= interval;
  }

  void happened() {
    last = budget.completedIterations();
  }
}
