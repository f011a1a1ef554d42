package bco.solver.contract;

import bco.kernel.Algorithm;
import bco.kernel.Rng;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.Colony;
import bco.kernel.colony.StopRules;
import bco.parallel.strategy.Search;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** The checks that are made on whole colonies. */
final class ColonyTrials {
  private static final int ITERATIONS = 10;
  private static final long MOVES_A_STRETCH = 5_000;

  /**
   * Loading classes and compiling allocate on a thread now and then, so there are several tries.
   */
  private static final int TRIES = 6;

  private static final int SEEDS = 4;

  /** Their colony is fitted to a whole run, and may be huge. */
  private static final int MOST_COMBINING_BEES = 5;

  private final Search search;

  ColonyTrials(Search search) {
    this.search = search;
  }

  /** Two colonies take turns and a third runs alone, which shows state that they share. */
  void seedsRepeat() {
    Trial first = new Trial(1);
    Trial second = new Trial(1);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      first.iterate();
      second.iterate();
    }
    Trial alone = new Trial(1);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      alone.iterate();
    }
    Breach.unless(
        first.history().equals(second.history()) && first.history().equals(alone.history()),
        "one seed gave different searches; use only the colony's Rng, and keep no state outside the bees");
  }

  void nothingIsAllocated() {
    if (!(ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads)
        || threads.getCurrentThreadAllocatedBytes() < 0) {
      throw new Breach("this JVM cannot count allocated bytes");
    }
    for (int seed = 0; seed < SEEDS; seed++) {
      requireCleanTry(seed, threads);
    }
  }

  private void requireCleanTry(long seed, com.sun.management.ThreadMXBean threads) {
    long least = Long.MAX_VALUE;
    long moves = 0;
    for (int tries = 0; tries < TRIES && least > 0; tries++) {
      Trial trial = new Trial(seed);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int iteration = 0;
          iteration < 2 || (trial.budget.moves() < MOVES_A_STRETCH && iteration < MOVES_A_STRETCH);
          iteration++) {
        trial.iterate();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      moves = trial.budget.moves();
    }
    Breach.unless(
        least == 0,
        least
            + " bytes were allocated in "
            + moves
            + " moves; make arrays and objects in constructors");
  }

  private final class Trial {
    final Budget budget =
        new Budget(StopRules.NONE.withBound(search.rules().bound()), Clock.system());
    private final Colony colony;
    private long digest;

    Trial(long seed) {
      colony =
          Colony.of(
              search.algorithm(),
              search.algorithm() instanceof Algorithm.Combining
                  ? search
                      .colony()
                      .withSize(
                          Math.min(search.colony().bees(), MOST_COMBINING_BEES),
                          search.colony().passes())
                  : search.colony(),
              budget,
              Rng.of(seed, 0),
              cost -> digest = 31 * (31 * digest + cost) + budget.moves());
    }

    void iterate() {
      for (long done = budget.completedIterations();
          !budget.goalMet() && budget.completedIterations() == done; ) {
        colony.iterate();
      }
    }

    List<Object> history() {
      return List.of(
          digest,
          budget.moves(),
          colony.recruitmentCounts(),
          Arrays.toString(colony.best().solution()));
    }
  }
}
