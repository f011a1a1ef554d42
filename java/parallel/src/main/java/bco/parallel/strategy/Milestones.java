package bco.parallel.strategy;

import bco.kernel.colony.Budget;
import bco.kernel.colony.StopRules;

/** Divides a rank's limits into equal stretches, and tells when the current one is used up. */
final class Milestones {
  private final Budget budget;
  private final int count;
  private final long interval;
  private int current;
  private long nanos;
  private long iterations;
  private long moves;

  /** With an interval above 0, each stretch is so many iterations instead. */
  Milestones(Budget budget, int count, long interval) {
    this.interval = interval;
    this.budget = budget;
    this.count = count;
    aimAt(1);
  }

  void next() {
    budget.resumeAfterWait();
    aimAt(current + 1);
  }

  boolean reached() {
    return budget.elapsedNanos() >= nanos
        || budget.completedIterations() >= iterations
        || budget.moves() >= moves;
  }

  private void aimAt(int milestone) {
    current = milestone;
    if (interval > 0) {
      nanos = StopRules.UNLIMITED;
      moves = StopRules.UNLIMITED;
      iterations = budget.completedIterations() + interval;
      return;
    }
    nanos = partOf(budget.rules().nanos());
    iterations = partOf(budget.rules().iterations());
    moves = partOf(budget.rules().moves());
  }

  private long partOf(long limit) {
    return limit == StopRules.UNLIMITED
        ? limit
        : limit / count * current + limit % count * current / count;
  }
}
