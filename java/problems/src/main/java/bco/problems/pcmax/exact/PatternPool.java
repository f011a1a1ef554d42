package bco.problems.pcmax.exact;

import java.util.Arrays;

/** The patterns that have been generated, for any remainder and any capacity. */
final class PatternPool {
  private static final double CROWDED = 0.75;
  private static final double IN_USE = 0.1;
  private static final int MOST_LOOKED_AT = 1000;

  final Patterns patterns;

  /** How often the last solution that could use a pattern did so. */
  final double[] amount;

  private final Remainder remainder;
  private final Pattern pattern;
  private final int[] distance;

  /**
   * The hash of the last pattern in each slot. Most repeats are caught, and the rest do no harm.
   */
  private final int[] seen;

  private final int[] atDistance = new int[64];
  private int lastTold;

  PatternPool(Remainder remainder, int mostPatterns, int mostTasks) {
    this.remainder = remainder;
    patterns = new Patterns(mostPatterns, mostTasks);
    amount = new double[mostPatterns];
    distance = new int[mostPatterns];
    seen = new int[4 * Integer.highestOneBit(mostPatterns)];
    pattern = new Pattern(remainder.mostTasks);
  }

  /** Returns false if there is no room. */
  boolean add(Pattern added) {
    if (!patterns.push(added)) {
      return false;
    }
    amount[patterns.count() - 1] = 0;
    note(added);
    return true;
  }

  /** Takes a pattern from elsewhere, if it is new and leaves room for those that pricing finds. */
  void suggest(Pattern suggested) {
    int hash = suggested.hash();
    if (seen[hash & (seen.length - 1)] != hash && patterns.fullness() < CROWDED) {
      add(suggested);
    }
  }

  /**
   * Fills the rest of a dance with patterns in use, going round from where the last one stopped.
   */
  void write(Dance dance) {
    for (int seenSoFar = 0; seenSoFar < Math.min(patterns.count(), MOST_LOOKED_AT); seenSoFar++) {
      lastTold = lastTold + 1 < patterns.count() ? lastTold + 1 : 0;
      if (amount[lastTold] > IN_USE) {
        patterns.read(lastTold, pattern);
        if (pattern.size + 1 >= dance.left()) {
          break;
        }
        dance.putInt(pattern.size);
        for (int place = 0; place < pattern.size; place++) {
          dance.putInt(pattern.kinds[place]);
        }
      }
    }
    dance.putInt(0);
  }

  /** Takes those of a dance's patterns that fit the capacity. */
  void read(Dance dance) {
    for (int size = dance.getInt(); size > 0; size = dance.getInt()) {
      pattern.clear();
      while (pattern.size < size) {
        pattern.add(dance.getInt());
      }
      if (pattern.load(remainder.length) <= remainder.capacity) {
        suggest(pattern);
      }
    }
  }

  /**
   * If room is short, drops the third of the patterns that are furthest from being worth a machine.
   */
  void makeRoom(double[] priceOfKind) {
    if (patterns.fullness() < CROWDED) {
      return;
    }
    int count = patterns.count();
    Arrays.fill(atDistance, 0);
    for (int index = 0; index < count; index++) {
      patterns.read(index, pattern);
      distance[index] = distanceOf(pattern, amount[index], priceOfKind);
      atDistance[distance[index]]++;
    }
    int toDrop = count / 3;
    int limit = atDistance.length - 1;
    while (atDistance[limit] < toDrop) {
      toDrop -= atDistance[limit--];
    }
    int kept = 0;
    Arrays.fill(seen, 0);
    for (int index = 0; index < count; index++) {
      if (distance[index] < limit || (distance[index] == limit && --toDrop < 0)) {
        patterns.read(index, pattern);
        note(pattern);
        patterns.move(index, kept);
        amount[kept++] = amount[index];
      }
    }
    patterns.keep(kept);
  }

  /** Returns the order of magnitude of what the pattern lacks in worth, or 0 if it is needed. */
  private int distanceOf(Pattern held, double used, double[] priceOfKind) {
    int furthest = atDistance.length - 1;
    double lack = 1 - held.worth(priceOfKind);
    if (held.load(remainder.length) > remainder.capacity) {
      return furthest;
    }
    return (used > IN_USE || lack < 0) && remainder.holds(held)
        ? 0
        : Math.max(1, Math.min(furthest - 1, Math.getExponent(lack * lack) + furthest - 3));
  }

  private void note(Pattern held) {
    int hash = held.hash();
    seen[hash & (seen.length - 1)] = hash;
  }
}
