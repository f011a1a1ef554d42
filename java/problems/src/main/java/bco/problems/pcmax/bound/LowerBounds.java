package bco.problems.pcmax.bound;

import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.BitSet;

/** The lower bounds that are cheap enough to work out before every search. */
public final class LowerBounds {
  /** A bound whose steps would pass this is left out, which keeps each to some milliseconds. */
  private static final long MOST_STEPS = 3_000_000;

  private static final int MOST_STAIRS = 20;

  private LowerBounds() {}

  public static long of(Workload workload, SortedLengths lengths) {
    long bound = byCardinality(workload.machines, lengths);
    long step = 1;
    // A capacity that is refuted refutes all below it, so it is safe to leap ahead and then step
    // back.
    while (step > 0 && (long) lengths.kinds() * MOST_STAIRS * Long.SIZE / 4 < MOST_STEPS) {
      boolean refuted = refutedAsBinPacking(workload.machines, lengths, bound + step - 1);
      bound += refuted ? step : 0;
      step = refuted ? 2 * step : step / 2;
    }
    return nextSubsetSum(lengths, bound);
  }

  /**
   * The lifted bound of Haouari, Gharbi and Jemmali. Of the j longest tasks, some k machines hold
   * at least their share by number, and those tasks are no shorter than the shortest of the j. This
   * covers the longest task, the mean load, and the pair of the m-th and (m+1)-th longest.
   */
  static long byCardinality(int machines, SortedLengths lengths) {
    long bound = 0;
    for (int longest = 1; longest <= lengths.tasks.length; longest++) {
      int crowded = (longest - 1) % machines + 1;
      int onThem = crowded * ((longest - 1) / machines + 1);
      bound =
          Math.max(
              bound, ceilDiv(lengths.prefix[longest] - lengths.prefix[longest - onThem], crowded));
    }
    return Math.max(bound, ceilDiv(lengths.prefix[lengths.tasks.length], machines));
  }

  /** Says whether a dual feasible function shows that the tasks need more bins of this capacity. */
  static boolean refutedAsBinPacking(int machines, SortedLengths lengths, long capacity) {
    if (lengths.kinds() == 0 || lengths.kindLength[0] > capacity) {
      return lengths.kinds() > 0;
    }
    for (int stairs = 0;
        stairs <= MOST_STAIRS && capacity < Long.MAX_VALUE / (stairs + 1) / (machines + 1L);
        stairs++) {
      if (refutedByThresholds(machines, lengths, capacity, stairs)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Martello and Toth's thresholds over Fekete and Schepers's staircase. For each threshold, a task
   * that leaves less room than that counts as a whole bin, and a task shorter than that as nothing.
   */
  private static boolean refutedByThresholds(
      int machines, SortedLengths lengths, long capacity, int stairs) {
    long bin = weight(capacity, capacity, stairs);
    long excess = -bin * machines;
    for (int kind = 0; kind < lengths.kinds() && excess <= 0; kind++) {
      excess += lengths.kindCount[kind] * weight(lengths.kindLength[kind], capacity, stairs);
    }
    int filling = 0;
    for (int kind = lengths.kinds() - 1;
        kind >= 0 && excess <= 0 && 2 * lengths.kindLength[kind] <= capacity;
        kind--) {
      for (; lengths.kindLength[filling] > capacity - lengths.kindLength[kind]; filling++) {
        excess +=
            lengths.kindCount[filling]
                * (bin - weight(lengths.kindLength[filling], capacity, stairs));
      }
      if (excess <= 0) {
        excess -= lengths.kindCount[kind] * weight(lengths.kindLength[kind], capacity, stairs);
      }
    }
    return excess > 0;
  }

  /** With no stairs a task weighs its length. Otherwise a bin weighs stairs·(stairs + 1). */
  private static long weight(long length, long capacity, int stairs) {
    if (stairs == 0) {
      return length;
    }
    long scaled = length * (stairs + 1);
    return scaled / capacity * (scaled % capacity == 0 ? stairs : stairs + 1);
  }

  /** A makespan is the sum of some tasks, so this returns the first such sum from the bound on. */
  static long nextSubsetSum(SortedLengths lengths, long bound) {
    long divisor = 0;
    for (int kind = 0; kind < lengths.kinds() && divisor != 1; kind++) {
      divisor = gcd(lengths.kindLength[kind], divisor);
    }
    if (divisor == 0) {
      return bound;
    }
    long from = ceilDiv(bound, divisor);
    long words = (from + lengths.kindLength[0] / divisor) / Long.SIZE + 1;
    if (words > MOST_STEPS / lengths.kinds()) {
      return from * divisor;
    }
    long[] sums = new long[(int) words];
    sums[0] = 1;
    for (int kind = 0; kind < lengths.kinds(); kind++) {
      // Bundles of 1, 2, 4 and so on make up every number of a kind's tasks.
      for (int left = lengths.kindCount[kind], bundle = 1; left > 0; left -= bundle, bundle *= 2) {
        addToEverySum(sums, Math.min(bundle, left) * (lengths.kindLength[kind] / divisor));
      }
    }
    return BitSet.valueOf(sums).nextSetBit((int) from) * divisor;
  }

  private static void addToEverySum(long[] sums, long length) {
    int bits = (int) (length % Long.SIZE);
    long words = length / Long.SIZE;
    for (int to = sums.length - 1; to >= words; to--) {
      int from = (int) (to - words);
      sums[to] |= (sums[from] << bits) | (from > 0 && bits > 0 ? sums[from - 1] >>> -bits : 0);
    }
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  private static long ceilDiv(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
