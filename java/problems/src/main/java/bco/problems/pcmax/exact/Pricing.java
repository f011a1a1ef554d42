package bco.problems.pcmax.exact;

/**
 * A round of looking for patterns that are worth more than a machine. It looks briefly, and at
 * patterns of few tasks, until it is told to look harder: those are the ones that get used.
 */
final class Pricing {
  private static final long FEWEST_STEPS = 400;
  private static final long MOST_STEPS = 1 << 20;

  private final Remainder remainder;
  private final Worths worths;
  private final Knapsack knapsack;
  private final PatternPool pool;
  private final Effort effort;
  private long steps;
  private int mostTasks;
  private int leader;
  private int added;
  private boolean cutShort;
  private long ceiling;
  private long mostFound;
  private long effortOfRound;

  Pricing(Remainder remainder, Worths worths, PatternPool pool, Effort effort) {
    this.remainder = remainder;
    this.worths = worths;
    this.pool = pool;
    this.effort = effort;
    knapsack = new Knapsack(worths, remainder.mostTasks, effort);
  }

  void lookBriefly() {
    steps = FEWEST_STEPS;
    mostTasks = (int) (1.5 + (double) remainder.tasks / remainder.machines);
  }

  /** Returns false if it cannot. */
  boolean lookHarder() {
    steps *= 4;
    mostTasks += 1 + mostTasks / 3;
    return steps <= 2 * MOST_STEPS;
  }

  boolean isLookingHard() {
    return steps > 4 * FEWEST_STEPS;
  }

  void begin(double[] priceOfKind) {
    worths.set(priceOfKind);
    leader = 0;
    added = 0;
    cutShort = false;
    ceiling = 0;
    mostFound = (long) worths.unit + 1;
    effortOfRound = 0;
  }

  /** Searches the patterns of one longest task, and says whether the round is over. */
  boolean advance() {
    long before = effort.spent();
    long floor = (long) worths.unit + 1;
    ceiling =
        Math.max(ceiling, knapsack.search(leader++, remainder.capacity, floor, steps, mostTasks));
    cutShort |= knapsack.wasCutShort();
    for (int place = 0; place < knapsack.found; place++) {
      mostFound = Math.max(mostFound, knapsack.worthOfBest[place]);
      added += pool.add(knapsack.best[place]) ? 1 : 0;
    }
    effortOfRound += effort.spent() - before;
    if (leader < worths.items) {
      return false;
    }
    worths.fitTo(effortOfRound);
    ceiling = Math.min(ceiling, worths.ceiling());
    return true;
  }

  boolean addedPatterns() {
    return added > 0;
  }

  boolean wasCutShort() {
    return cutShort;
  }

  /** Returns a worth that no pattern exceeds. */
  long ceiling() {
    return ceiling;
  }

  boolean refutes() {
    return worths.total > remainder.machines * ceiling;
  }

  /** Returns the machines that are needed at least, unless the round missed a better pattern. */
  double leastNeeded() {
    return (double) worths.total / (double) mostFound;
  }
}
