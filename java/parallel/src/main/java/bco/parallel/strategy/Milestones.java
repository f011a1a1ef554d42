package bco.parallel.strategy;

import bco.kernel.colony.Budget;
import bco.kernel.colony.StopRules;

/** Divides a rank's limits into equal stretches, and tells when the current one is used up. */
final class Milestones {
  private final Budget budget;
  private final int count;
  private int current;
  private long nanos;
  private long iterations;
  private long moves;

  Milestones(Budget budget, int count) {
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
