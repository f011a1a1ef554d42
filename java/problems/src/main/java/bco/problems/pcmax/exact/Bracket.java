package bco.problems.pcmax.exact;

import bco.problems.pcmax.model.Powers;

/**
 * What is known of the capacities: which are refuted, and between which two the relaxation begins
 * to fit. It chooses the capacity to try next.
 */
final class Bracket {
  private static final double LEAST_SHARE = 0.05;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  static final int DANCE_LENGTH = 12;

  /** The share of tries that look for the capacity at which the relaxation begins to fit. */
  private static final double PROBING = 0.2;

  // Other tries lie between that capacity and the best. This is the least share of the way: before
  // any has failed, of the way to the highest that has, and once the best is below that.
  private static final double BOLDEST = 0.005;
  private static final double BELOW_A_FAILURE = 0.7;
  private static final double AFTER_FAILURES = 0.4;

  private final int machines;
  private final int ranks;
  private long bound;

  // The largest capacity at which the relaxation does not seem to fit, the least at which it does,
  // and the machines that it needs at each, or 0 if that is not known.
  private long low;
  private long high = Long.MAX_VALUE;
  private double neededAtLow;
  private double neededAtHigh;

  /** The largest capacity that fitted in fractions, and was given up. */
  private long givenUp;

  /** Runs through [0, 1) evenly, and on each rank from another start. */
  private double position;

  Bracket(int machines, long bound, int rank, int ranks) {
    this.machines = machines;
    this.bound = bound;
    this.ranks = ranks;
    low = bound - 1;
    position = (rank + 0.5) / ranks;
  }

  long bound() {
    return bound;
  }

  void refuted(long capacity) {
    bound = Math.max(bound, capacity + 1);
    tooSmall(capacity, 0);
  }

  void tooSmall(long capacity, double needed) {
    if (capacity > low && (capacity < high || capacity < bound)) {
      low = capacity;
      neededAtLow = needed;
    }
  }

  void fits(long capacity, double needed) {
    if (capacity < high) {
      high = capacity;
      neededAtHigh = needed;
      if (low >= high) {
        low = Math.max(bound, high) - 1;
        neededAtLow = 0;
      }
    }
  }

  boolean seemsTooSmall(long capacity) {
    return capacity <= low;
  }

  void gaveUp(long capacity) {
    givenUp = Math.max(givenUp, capacity);
  }

  /**
   * Returns a capacity from the bound up to below the best.
   *
   * @param failures the tries that have come to nothing since the best makespan last fell
   */
  long choose(long best, int failures) {
    double place = position;
    position = (position + GOLDEN_SECTION) % 1;
    long top = Math.min(high, best);
    boolean isOpen = top - low > 1;
    // Probes lead a lone scout down fastest, for as long as most of the way is unknown.
    if (isOpen && ranks == 1 && failures == 0 && top - low > best - top) {
      return probe(top, 0);
    }
    return isOpen && place < PROBING
        ? probe(top, ranks == 1 ? 0 : 2 * place / PROBING - 1)
        : draw(best, top, Powers.of(place, 1.0 / (1 + failures)));
  }

  /**
   * @param spread from -1 to 1, so that ranks probe around the estimate
   */
  private long probe(long top, double spread) {
    double share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, shareThatFits(top, 0.5)));
    share += spread * spread * spread * (spread < 0 ? share : 1 - share);
    return Math.max(low + 1, Math.min(top - 1, low + Math.round(share * (double) (top - low))));
  }

  /** Draws evenly by order of magnitude, since it is unknown how much room a dive needs. */
  private long draw(long best, long top, double place) {
    long estimate = low + (long) (Math.max(0, shareThatFits(top, 0)) * (double) (top - low));
    long base = Math.max(bound - 1, Math.min(estimate, Math.min(top - 1, best - 2)));
    double most = (double) (best - base);
    double least =
        givenUp >= best
            ? AFTER_FAILURES * most
            : Math.max(BOLDEST * most, BELOW_A_FAILURE * (double) (givenUp - base));
    least = Math.max(1, least);
    return Math.min(best - 1, base + (long) (least * Powers.of(most / least, place)));
  }

  /**
   * How far from low to top the relaxation would need all machines, were that need a straight line.
   */
  private double shareThatFits(long top, double otherwise) {
    double width = (double) Math.max(1, top - low);
    if (neededAtLow > 0 && neededAtHigh > 0 && top == high) {
      return (neededAtLow - machines) / Math.max(1e-9, neededAtLow - neededAtHigh);
    }

    if (neededAtLow > 0) {
      return Math.min(0.5, (double) low * (neededAtLow / machines - 1) / width);
    }
    return neededAtHigh > 0
        ? ((double) high * neededAtHigh / machines - (double) low) / width
        : otherwise;
  }

  void write(Dance dance) {
    dance.putLong(givenUp);
    dance.putLong(bound);
    dance.putLong(low);
    dance.putDouble(neededAtLow);
    dance.putLong(high);
    dance.putDouble(neededAtHigh);
  }

  void read(Dance dance) {
    gaveUp(dance.getLong());
    long proven = dance.getLong();
    tooSmall(dance.getLong(), dance.getDouble());
    refuted(proven - 1);
    fits(dance.getLong(), dance.getDouble());
  }
}
