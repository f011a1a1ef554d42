package bco.problems.pcmax.exact;

/**
 * What is known of the capacities: which are refuted, and between which two the relaxation begins
 * to fit. It chooses the capacity to try next.
 */
final class Bracket {
  private static final double LEAST_SHARE = 0.05;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  static final int DANCE_LENGTH = 10;

  private final int machines;
  private final int ranks;
  private long bound;

  // The largest capacity at which the relaxation does not seem to fit, the least at which it does,
  // and the machines that it needs at each, or 0 if that is not known.
  private long low;
  private long high = Long.MAX_VALUE;
  private double neededAtLow;
  private double neededAtHigh;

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

  /**
   * Probes for the capacity at which the relaxation begins to fit, with the ranks spread around it.
   * Once that is known, it draws from there up to the best, evenly by order of magnitude, and the
   * higher the more tries have failed.
   *
   * @param failures the tries that have come to nothing since the best makespan last fell
   */
  long choose(long best, int failures) {
    double place = position;
    position = (position + GOLDEN_SECTION) % 1;
    long top = Math.min(high, best);
    if (top - low > 1 && (failures < 2 || place < 1.0 / failures)) {
      double spread = ranks == 1 ? 0 : 2 * place - 1;
      double estimate = estimate(top);
      double room = spread < 0 ? estimate - (double) low : (double) top - estimate;
      long probe = Math.round(estimate + spread * spread * spread * room);
      return Math.max(low + 1, Math.min(top - 1, probe));
    }
    long least = Math.min(low + 1, best - 1);
    double share = StrictMath.pow(place, 1.0 / (1 + failures));
    return Math.min(
        best - 1, least - 1 + (long) StrictMath.pow((double) (best - least + 1), share));
  }

  /** Where the relaxation would need all machines, were that need a straight line. */
  private double estimate(long top) {
    double width = (double) (top - low);
    double share = 0.5;
    if (neededAtLow > 0 && neededAtHigh > 0 && top == high) {
      share = (neededAtLow - machines) / Math.max(1e-9, neededAtLow - neededAtHigh);
    } else if (neededAtLow > 0) {
      share = Math.min(0.5, (double) low * (neededAtLow / machines - 1) / width);
    } else if (neededAtHigh > 0) {
      share = ((double) high * neededAtHigh / machines - (double) low) / width;
    }
    return (double) low + width * Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share));
  }

  void write(Dance dance) {
    dance.putLong(bound);
    dance.putLong(low);
    dance.putDouble(neededAtLow);
    dance.putLong(high);
    dance.putDouble(neededAtHigh);
  }

  void read(Dance dance) {
    long proven = dance.getLong();
    tooSmall(dance.getLong(), dance.getDouble());
    refuted(proven - 1);
    fits(dance.getLong(), dance.getDouble());
  }
}
