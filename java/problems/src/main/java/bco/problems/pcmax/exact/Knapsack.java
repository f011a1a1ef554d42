package bco.problems.pcmax.exact;

import java.util.Arrays;

/** Finds the few patterns that are worth the most among those with a given longest task. */
final class Knapsack {
  private static final int EFFORT_PER_STEP = 7;

  private static final int KEPT = 3;

  /** The best first. */
  final Pattern[] best = new Pattern[KEPT];

  final long[] worthOfBest = new long[KEPT];
  int found;

  private final Worths worths;
  private final Effort effort;
  private final int[] chosen;
  private long floor;
  private int sizeLimit;
  private boolean hitSizeLimit;
  private long stepsLeft;

  Knapsack(Worths worths, int mostTasks, Effort effort) {
    this.worths = worths;
    this.effort = effort;
    chosen = new int[mostTasks];
    Arrays.setAll(best, place -> new Pattern(mostTasks));
  }

  /**
   * Looks for patterns of up to so many tasks that are above the least worth.
   *
   * @return a worth that none of the leader's patterns exceeds, whatever the limits cut off
   */
  long search(int leader, long capacity, long leastWorth, long steps, int mostTasks) {
    sizeLimit = mostTasks;
    hitSizeLimit = false;
    long room = capacity - worths.length[leader];
    int price = worths.price[leader];
    floor = leastWorth;
    stepsLeft = steps;
    found = 0;
    chosen[0] = leader;
    worths.left[leader]--;
    extend(leader, room, price, 1);
    worths.left[leader]++;
    effort.add(EFFORT_PER_STEP * (steps - stepsLeft + 5));
    long most =
        wasCutShort() ? (long) price + worths.most[leader][(int) (room >> worths.shift)] : 0;
    return Math.max(most, found > 0 ? worthOfBest[0] : leastWorth);
  }

  boolean wasCutShort() {
    return stepsLeft < 0 || hitSizeLimit;
  }

  private void extend(int from, long room, long worth, int size) {
    if (worth > floor) {
      keep(worth, size);
    }
    int[][] most = worths.most;
    int[] left = worths.left;
    int shift = worths.shift;
    int cell = (int) (room >> shift);
    int first = Math.max(from, worths.firstWithin(room));
    if (size == sizeLimit) {
      hitSizeLimit |= worth + most[first][cell] > floor;
      stepsLeft -= 2;
      return;
    }
    int item = first;
    for (; item < worths.items && worth + most[item][cell] > floor; item++) {
      long rest = room - worths.length[item];
      long with = worth + worths.price[item];
      if (with + most[left[item] > 1 ? item : item + 1][(int) (rest >> shift)] > floor
          && left[item] > 0
          && worths.price[item] > 0) {
        if (stepsLeft < 0) {
          return;
        }
        chosen[size] = item;
        left[item]--;
        extend(item, rest, with, size + 1);
        left[item]++;
      }
    }
    stepsLeft -= item - first + 3;
  }

  private void keep(long value, int size) {
    int place = Math.min(found, KEPT - 1);
    found = place + 1;
    Pattern pattern = best[place];
    for (; place > 0 && worthOfBest[place - 1] < value; place--) {
      worthOfBest[place] = worthOfBest[place - 1];
      best[place] = best[place - 1];
    }
    worthOfBest[place] = value;
    best[place] = pattern;
    pattern.size = size;
    for (int task = 0; task < size; task++) {
      pattern.kinds[task] = worths.kind[chosen[task]];
    }
    floor = found == KEPT ? worthOfBest[KEPT - 1] : floor;
  }
}
