package bco.problems.pcmax.exact;

/**
 * Remainders that are known not to fit, each with the largest capacity for which that is known. A
 * remainder is known by a key of 128 random bits. A newer one may push an older one out.
 */
final class Refutations {
  /** So many of those that took the most work are told to other ranks. */
  private static final int TOLD = 16;

  static final int DANCE_LENGTH = 6 * TOLD;

  private static final int SLOTS = 1 << 14;

  private final long[] lowKeys = new long[SLOTS];
  private final long[] highKeys = new long[SLOTS];
  private final long[] capacities = new long[SLOTS];
  private final int[] slotsToTell = new int[TOLD];
  private int nextToTell;

  boolean covers(Remainder remainder) {
    return refutedUpTo(remainder.lowKey, remainder.highKey) >= remainder.capacity;
  }

  void add(Remainder remainder, boolean worthTelling) {
    add(remainder.lowKey, remainder.highKey, remainder.capacity, worthTelling);
  }

  void write(Dance dance) {
    for (int slot : slotsToTell) {
      dance.putLong(lowKeys[slot]);
      dance.putLong(highKeys[slot]);
      dance.putLong(capacities[slot]);
    }
  }

  /** What is news is passed on. */
  void read(Dance dance) {
    for (int told = 0; told < TOLD; told++) {
      add(dance.getLong(), dance.getLong(), dance.getLong(), true);
    }
  }

  private void add(long lowKey, long highKey, long capacity, boolean worthTelling) {
    if (capacity > refutedUpTo(lowKey, highKey)) {
      int slot = slotOf(lowKey);
      capacities[slot] = capacity;
      lowKeys[slot] = lowKey;
      highKeys[slot] = highKey;
      if (worthTelling) {
        slotsToTell[nextToTell] = slot;
        nextToTell = (nextToTell + 1) % TOLD;
      }
    }
  }

  private long refutedUpTo(long lowKey, long highKey) {
    int slot = slotOf(lowKey);
    return lowKeys[slot] == lowKey && highKeys[slot] == highKey ? capacities[slot] : 0;
  }

  private static int slotOf(long lowKey) {
    return (int) lowKey & (SLOTS - 1);
  }
}
