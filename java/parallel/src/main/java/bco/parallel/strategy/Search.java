package bco.parallel.strategy;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.colony.Place;
import bco.kernel.colony.StopRules;

/**
 * Everything that defines a search but its seed and its ranks.
 *
 * @param varied whether bco picks each rank's size. Ranks then take the dissertation's sizes in
 *     turn, in place of the one given; bees that combine take that one as a bound
 * @param rules the rules of the whole run, which the strategy may divide
 */
public record Search(
    Algorithm algorithm,
    ColonySettings colony,
    boolean varied,
    StopRules rules,
    Strategy strategy,
    Variation variation) {
  /** The dissertation's sizes, which are also tenths of an algorithm's own default. */
  private static final int[] VARIED_BEES = {10, 5, 10, 15, 15, 20};

  private static final int[] VARIED_PASSES = {10, 10, 5, 10, 15, 10};

  public Search(
      Algorithm algorithm,
      ColonySettings colony,
      boolean varied,
      StopRules rules,
      Strategy strategy) {
    this(algorithm, colony, varied, rules, strategy, Variation.NONE);
  }

  /** Says whether the seed alone decides the result. */
  public boolean isRepeatable() {
    return !rules.isTimed() && !strategy.topology().isAsynchronous();
  }

  /** Says whether so many ranks form one colony, by exchanging dances. */
  public boolean dancesOn(int ranks) {
    return algorithm instanceof Algorithm.Combining && placeOf(ranks - 1, ranks).ranks() > 1;
  }

  public int danceLength() {
    return algorithm instanceof Algorithm.Combining<?> combining ? combining.danceLength() : 0;
  }

  public Place placeOf(int rank, int ranks) {
    return strategy.cooperates()
        ? new Place(rank - strategy.topology().masters(), strategy.searchers(ranks))
        : Place.ALONE;
  }

  public Search withRules(StopRules newRules) {
    return new Search(algorithm, colony, varied, newRules, strategy, variation);
  }

  public Search withBees(int bees, int passes, boolean isABound) {
    return new Search(
        algorithm, colony.withSize(bees, passes), isABound, rules, strategy, variation);
  }

  /** Returns a rank's bees, which are none for the blackboard's master. */
  public int beesOf(int rank, int ranks) {
    if (rank < strategy.topology().masters()) {
      return 0;
    }
    if (strategy.dividesBees()) {
      return (int) StopRules.share(colony.bees(), rank, ranks);
    }
    return takesTurns() ? tenths(VARIED_BEES[turnOf(rank)], colony.bees()) : colony.bees();
  }

  public int passesOf(int rank) {
    return takesTurns() ? tenths(VARIED_PASSES[turnOf(rank)], colony.passes()) : colony.passes();
  }

  public StopRules rulesOf(int rank, int ranks) {
    StopRules own = strategy.dividesLimits() ? rules.share(rank, ranks) : rules;
    return beesOf(rank, ranks) == 0 ? own.withIterations(0) : own;
  }

  private boolean takesTurns() {
    return varied && !(algorithm instanceof Algorithm.Combining);
  }

  private static int tenths(int tenths, int of) {
    return Math.max(1, (tenths * of + 5) / 10);
  }

  private int turnOf(int rank) {
    return Math.floorMod(rank - strategy.topology().masters(), VARIED_BEES.length);
  }
}
