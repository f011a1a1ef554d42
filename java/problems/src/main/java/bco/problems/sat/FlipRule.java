package bco.problems.sat;

import bco.kernel.Rng;

/** Chooses which literal of a false clause to make true. */
interface FlipRule {

  /** Any of them (§2.3.4). */
  FlipRule RANDOM = FlipRule::any;

  /**
   * Selman, Kautz and Cohen's rule: one that breaks nothing if there is one; else, with probability
   * 0.5, any; else one that breaks least. Ties are broken at random.
   */
  FlipRule WALKSAT = FlipRule::leastBreaking;

  /**
   * The clause has the literals from {@code first} up to {@code end}; {@code bits} are 32 random
   * ones.
   */
  int choose(Walk walk, int first, int end, int bits);

  /**
   * Flips in random false clauses until so many flips are made, or the cost is below {@code
   * bestCost}. Returns the flips made.
   */
  default int flipMany(Walk walk, int flips, long bestCost, Rng random) {
    Clauses clauses = walk.clauses;
    long enough = Math.max(1, bestCost - walk.clauses.emptyClauses);
    int made = 0;
    for (; made < flips && walk.falseCount() >= enough; made++) {
      long bits = random.nextLong();
      int clause = walk.falseClause(bits);

      int first = clauses.startOf(clause);
      int end = clauses.startOf(clause + 1);
      walk.prefetchCandidates(first, end);
      walk.flip(choose(walk, first, end, (int) (bits >>> 32)));
    }
    // With no false clause and no record to report, there is nothing to do with the rest.
    return walk.cost() < bestCost ? made : flips;
  }

  private static int any(Walk walk, int first, int end, int bits) {
    return walk.clauses.literals[first + (int) (((bits & 0xffffffffL) * (end - first)) >>> 32)];
  }

  private static int leastBreaking(Walk walk, int first, int end, int bits) {
    int[] literals = walk.clauses.literals;
    long least = Long.MAX_VALUE;
    int chosen = 0;
    long tieBreaker = bits;
    for (int at = first; at < end; at++) {
      tieBreaker = (tieBreaker ^ (tieBreaker >>> 29)) * 0xbf58476d1ce4e5b9L + 1;
      long key = ((long) walk.breaksOf(literals[at]) << 32) | (tieBreaker >>> 32);
      long isLess = (key - least) >> 63;
      least ^= (least ^ key) & isLess;
      chosen ^= (chosen ^ literals[at]) & (int) isLess;
    }
    int noisy = (-(int) (least >>> 32) >> 31) & -(bits & 1);
    return chosen ^ ((chosen ^ any(walk, first, end, bits)) & noisy);
  }
}
