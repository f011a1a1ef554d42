package bco.problems.pcmax.improve;

import bco.kernel.Rng;

/**
 * Refills one machine from its own tasks and the pool's, for the most weight that fits.
 *
 * <p>Most machines turn out to be best as they are. So the pool's side is worked out once for many
 * of them, as a menu: its subsets that no shorter one outweighs. Each subset of a machine's own
 * tasks then needs one binary search.
 */
final class Repacker {
  private static final int MOST_OWN = 6;
  private static final int MOST_POOLED = 8;

  /** A menu from only part of a large pool is renewed after so many machines. */
  private static final int USES_OF_A_PARTIAL_MENU = 8;

  private final long[] lengths;
  private final Weights weights;
  private final Rng random;
  private final int[] own = new int[MOST_OWN];
  private final long[] ownLength = new long[1 << MOST_OWN];
  private final double[] ownWeight = new double[1 << MOST_OWN];
  private final int[] chosen = new int[MOST_POOLED];
  private Menu menu = new Menu();
  private Menu spare = new Menu();
  private int usesLeft;

  /** Subsets of the pool's first tasks, by rising length and weight. */
  private static final class Menu {
    final long[] length = new long[(1 << MOST_POOLED) + 1];
    final double[] weight = new double[length.length];
    final int[] subset = new int[length.length];
    int size;
  }

  Repacker(long[] lengths, Weights weights, Rng random) {
    this.weights = weights;
    this.lengths = lengths;
    this.random = random;
  }

  /** Call this when the pool, a weight or the capacity has changed. */
  void forgetMenu() {
    usesLeft = 0;
  }

  /** Returns whether the machine's tasks changed. */
  boolean repack(Schedule schedule, int machine, Pool pool, long capacity) {
    if (usesLeft-- == 0) {
      writeMenu(pool, capacity);
    }
    int count = Math.min(schedule.count(machine), MOST_OWN);
    for (int i = 0, task = schedule.first(machine); i < count; i++, task = schedule.after(task)) {
      own[i] = task;
      long length = lengths[task];
      double weight = weights.of(task);
      for (int without = 0, known = 1 << i; without < known; without++) {
        ownLength[known + without] = ownLength[without] + length;
        ownWeight[known + without] = ownWeight[without] + weight;
      }
    }
    long room = capacity - schedule.load(machine);
    // Gains this small are rounding, from the same lengths added in another order.
    double bestGain = ownWeight[(1 << count) - 1] * 1e-14;
    int leaving = 0;
    int entering = 0;
    for (int subset = 0; subset < 1 << count; subset++) {
      int dish = heaviestWithin(room + ownLength[subset]);
      double gain = menu.weight[dish] - ownWeight[subset];
      if (gain > bestGain) {
        bestGain = gain;
        leaving = subset;
        entering = menu.subset[dish];
      }
    }
    // Even without an exchange, a long queue turns, so that its other tasks come forward.
    if (entering != 0 || schedule.count(machine) > count) {
      exchange(schedule, machine, pool, count, leaving, entering);
    }
    return entering != 0;
  }

  private int heaviestWithin(long room) {
    long[] length = menu.length;
    int low = 0;
    for (int span = menu.size; span > 1; span -= span >>> 1) {
      low += (span >>> 1) & (int) ~((room - length[low + (span >>> 1)]) >> 63);
    }
    return low;
  }

  private void exchange(
      Schedule schedule, int machine, Pool pool, int count, int leaving, int entering) {
    int arrivals = 0;
    for (int place = MOST_POOLED - 1; place >= 0; place--) {
      if (((entering >> place) & 1) == 1) {
        chosen[arrivals++] = pool.remove(place);
        forgetMenu();
      }
    }
    for (int i = 0; i < count; i++) {
      schedule.take(machine);
      if (((leaving >> i) & 1) == 1) {
        pool.add(own[i]);
      } else {
        schedule.put(machine, own[i]);
      }
    }
    while (arrivals > 0) {
      schedule.put(machine, chosen[--arrivals]);
    }
  }

  private void writeMenu(Pool pool, long capacity) {
    boolean partial = pool.size() > MOST_POOLED;
    usesLeft = partial ? USES_OF_A_PARTIAL_MENU : Integer.MAX_VALUE;
    menu.size = 1;
    for (int place = 0; place < Math.min(pool.size(), MOST_POOLED); place++) {
      if (partial) {
        pool.swap(place, place + random.nextInt(pool.size() - place));
      }
      addToMenu(lengths[pool.task(place)], weights.of(pool.task(place)), 1 << place, capacity);
    }
  }

  /** Merges the menu with itself plus one task. Entry 0 of both menus stays the empty subset. */
  private void addToMenu(long length, double weight, int bit, long capacity) {
    Menu old = menu;
    Menu merged = spare;
    old.length[old.size] = capacity + 1;
    int size = 1;
    for (int without = 1, with = 0; ; ) {
      // All ones if the next entry is one with the task. A branch here would be a coin toss.
      long adds = (old.length[with] + length - old.length[without]) >> 63;
      int from = without ^ ((with ^ without) & (int) adds);
      long sum = old.length[from] + (length & adds);
      if (sum > capacity) {
        break;
      }
      with -= (int) adds;
      without += 1 + (int) adds;
      merged.length[size] = sum;
      merged.weight[size] = old.weight[from] - (double) adds * weight;
      merged.subset[size] = old.subset[from] | (bit & (int) adds);
      size +=
          (int) (Double.doubleToRawLongBits(merged.weight[size - 1] - merged.weight[size]) >>> 63);
    }
    merged.size = size;
    spare = old;
    menu = merged;
  }
}
