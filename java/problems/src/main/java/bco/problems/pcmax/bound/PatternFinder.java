package bco.problems.pcmax.bound;

import bco.problems.pcmax.model.SortedLengths;

/**
 * Finds sets of tasks that fit one machine and are worth the most at given prices: a knapsack
 * problem.
 */
final class PatternFinder {
  static final long GAVE_UP = -1;

  /** These bound one search to a few milliseconds, and a colony's tables to about a megabyte. */
  private static final int MOST_STATES = 1 << 13;

  private static final int MOST_LINKS = 1 << 17;
  private static final long MOST_EFFORT = 6_000_000;
  private static final int REMEMBERED = 64;
  private static final int EMPTY = -1;

  private final long[] length;
  private final int[] count;

  // The undominated partial patterns by rising length and worth, and a second list to merge into.
  private long[] stateLength = new long[MOST_STATES];
  private long[] stateWorth = new long[MOST_STATES];
  private int[] stateLink = new int[MOST_STATES];
  private long[] mergedLength = new long[MOST_STATES];
  private long[] mergedWorth = new long[MOST_STATES];
  private int[] mergedLink = new int[MOST_STATES];
  private int states;

  // A pattern is a chain of links, each adding one task to the pattern before it.
  private final short[] linkKind = new short[MOST_LINKS];
  private final int[] linkBefore = new int[MOST_LINKS];
  private int links;

  private final double[] bestRateFrom;
  private int remembered;
  private long effort;

  PatternFinder(SortedLengths lengths) {
    length = lengths.kindLength;
    count = lengths.kindCount;
    bestRateFrom = new double[length.length + 1];
  }

  /** Drops the patterns of the last search, as a change of capacity demands. */
  void forget() {
    remembered = 0;
  }

  long lastEffort() {
    return effort;
  }

  /** Looks among the last search's best patterns for one that is now worth more than a floor. */
  boolean findQuickly(long[] prices, long floor, int[] pattern) {
    long most = floor;
    int best = EMPTY;
    effort = 0;
    for (int state = states - remembered; state < states; state++) {
      long worth = 0;
      for (int link = stateLink[state]; link != EMPTY; link = linkBefore[link]) {
        worth += prices[linkKind[link]];
        effort += 2;
      }
      if (worth > most) {
        most = worth;
        best = stateLink[state];
      }
    }
    write(best, pattern);
    return best != EMPTY;
  }

  /**
   * Returns the most that any pattern is worth, or the floor if none is worth more, and writes the
   * best pattern. This is Nemhauser and Ullmann's method, so its time does not grow with the
   * lengths' size.
   */
  long findBest(long[] prices, long capacity, long floor, int[] pattern) {
    for (int kind = length.length - 1; kind >= 0; kind--) {
      // A hair too high, so that rounding never prunes a pattern that beats the floor.
      bestRateFrom[kind] =
          Math.max(
              bestRateFrom[kind + 1], (double) prices[kind] / (double) length[kind] * (1 + 1e-9));
    }
    states = 1;
    stateLength[0] = 0;
    stateWorth[0] = 0;
    stateLink[0] = EMPTY;
    links = 0;
    effort = 0;
    remembered = 0;
    for (int kind = 0; kind < length.length; kind++) {
      for (long left = prices[kind] == 0 ? 0 : Math.min(count[kind], capacity / length[kind]);
          left > 0 && states > 0;
          left--) {
        if (!offerOneMore(
            kind, prices[kind], capacity, floor, bestRateFrom[left > 1 ? kind : kind + 1])) {
          return GAVE_UP;
        }
      }
    }
    if (states == 0 || stateWorth[states - 1] <= floor) {
      return floor;
    }
    remembered = Math.min(states, REMEMBERED);
    write(stateLink[states - 1], pattern);
    return stateWorth[states - 1];
  }

  /** Merges the states without the task and with it. Returns false if the tables are full. */
  private boolean offerOneMore(
      int kind, long price, long capacity, long floor, double rateOfTheRest) {
    long own = length[kind];
    int merged = 0;
    long worthSoFar = -1;
    effort += 8L * states;
    for (int without = 0, with = 0; ; ) {
      long lengthWithout = without < states ? stateLength[without] : Long.MAX_VALUE;
      long lengthWith = with < states ? stateLength[with] + own : Long.MAX_VALUE;
      long next = Math.min(lengthWithout, lengthWith);
      if (next > capacity) {
        break;
      }
      boolean adds =
          lengthWith < lengthWithout
              || (lengthWith == lengthWithout && stateWorth[with] + price > stateWorth[without]);
      int from = adds ? with++ : without++;
      long worth = stateWorth[from] + (adds ? price : 0);
      if (worth <= worthSoFar) {
        continue;
      }
      worthSoFar = worth;
      if ((double) (capacity - next) * rateOfTheRest >= (double) (floor - worth)) {
        if (merged == MOST_STATES || links == MOST_LINKS) {
          return false;
        }
        mergedLength[merged] = next;
        mergedWorth[merged] = worth;
        mergedLink[merged++] = adds ? link(kind, stateLink[from]) : stateLink[from];
      }
    }
    swapLists(merged);
    return effort < MOST_EFFORT;
  }

  private int link(int kind, int before) {
    linkKind[links] = (short) kind;
    linkBefore[links] = before;
    return links++;
  }

  private void swapLists(int merged) {
    long[] lengths = stateLength;
    long[] worths = stateWorth;
    int[] chains = stateLink;
    stateLength = mergedLength;
    stateWorth = mergedWorth;
    stateLink = mergedLink;
    mergedLength = lengths;
    mergedWorth = worths;
    mergedLink = chains;
    states = merged;
  }

  private void write(int chain, int[] pattern) {
    for (int link = chain; link != EMPTY; link = linkBefore[link]) {
      pattern[linkKind[link]]++;
    }
  }
}
