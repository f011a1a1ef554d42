package bco.problems.pcmax.exact;

/**
 * Lists the ways to fill the machine of one task, after Korf's bin completion, for the task that
 * has the fewest. If the remainder has a schedule, it has one with a pattern of that list. Three
 * rules keep the list short. A pattern must be worth what the other machines cannot hold. It must
 * not waste more than is spare. And it must not have tasks in whose place one other task would fit
 * that is at least as long, since those could be swapped (Martello and Toth's dominance).
 */
final class Completions {
  /** Dominance is tried on all subsets of so many tasks. */
  private static final int MOST_COMPARED = 6;

  private static final int EFFORT_PER_STEP = 5;

  private final Remainder remainder;
  private final Worths worths;
  private final Patterns banned;
  private final Effort effort;
  private final Pattern pattern;
  private final int[] chosen;
  private final long[] subsetLength = new long[1 << MOST_COMPARED];
  private Patterns fewest;
  private Patterns found;
  private int tooMany;
  private long leastWorth;
  private long stepsLeft;

  Completions(Remainder remainder, Worths worths, Patterns banned, int most, Effort effort) {
    this.remainder = remainder;
    this.worths = worths;
    this.banned = banned;
    this.effort = effort;
    pattern = new Pattern(remainder.mostTasks);
    chosen = new int[remainder.mostTasks];
    fewest = new Patterns(most + 1, (most + 1) * remainder.mostTasks);
    found = new Patterns(most + 1, (most + 1) * remainder.mostTasks);
  }

  Patterns list() {
    return fewest;
  }

  /**
   * Returns false if every task has more completions than the limit, or needs more steps.
   *
   * @param ceiling a worth that no pattern exceeds
   */
  boolean findFewest(long ceiling, int limit, long stepsATask) {
    leastWorth = worths.total - (remainder.machines - 1) * ceiling;
    tooMany = limit + 1;
    for (int item = 0; item < worths.items && tooMany > 1; item++) {
      if (listFor(item, stepsATask)) {
        Patterns former = fewest;
        fewest = found;
        found = former;
        tooMany = fewest.count();
      }
    }
    return tooMany <= limit;
  }

  private boolean listFor(int item, long steps) {
    found.keep(0);
    stepsLeft = steps;
    chosen[0] = item;
    worths.left[item]--;
    boolean whole = extend(0, remainder.capacity - worths.length[item], worths.price[item], 1);
    worths.left[item]++;
    effort.add(EFFORT_PER_STEP * (steps - stepsLeft + 5));
    return whole;
  }

  /** Returns false to give up. */
  private boolean extend(int from, long room, long worth, int size) {
    int[][] most = worths.most;
    int[] left = worths.left;
    int first = worths.firstWithin(room);
    while (first < worths.items && left[first] == 0) {
      first++;
    }
    if (first == worths.items) {
      return worth < leastWorth || room > remainder.spare() || offer(room, size);
    }
    int cell = (int) (room >> worths.shift);
    for (int item = Math.max(from, first);
        item < worths.items && worth + most[item][cell] >= leastWorth;
        item++) {
      long rest = room - worths.length[item];
      long with = worth + worths.price[item];
      if (--stepsLeft < 0) {
        return false;
      }
      if (with + most[left[item] > 1 ? item : item + 1][(int) (rest >> worths.shift)] >= leastWorth
          && left[item] > 0
          && joinsUndominated(item, size - 1)) {
        chosen[size] = item;
        left[item]--;
        boolean whole = extend(item, rest, with, size + 1);
        left[item]++;
        if (!whole) {
          return false;
        }
      }
    }
    return true;
  }

  /** Later tasks are shorter, so a task that is as long as a subset now will still be free then. */
  private boolean joinsUndominated(int item, int others) {
    int known = others < MOST_COMPARED ? 1 << others : 0;
    stepsLeft -= known;
    for (int subset = 0; subset < known; subset++) {
      long sum = subsetLength[subset] + worths.length[item];
      subsetLength[known + subset] = sum;
      if (subset > 0 && isAnyFree(sum, sum)) {
        return false;
      }
    }
    return true;
  }

  private boolean offer(long room, int size) {
    int subsets = room == 0 ? 0 : 1 << Math.min(size - 1, MOST_COMPARED);
    stepsLeft -= subsets + banned.count() / 4;
    for (int subset = 1; subset < subsets; subset++) {
      if (isAnyFree(subsetLength[subset] + 1, subsetLength[subset] + room)) {
        return true;
      }
    }
    pattern.clear();
    for (int place = 0; place < size; place++) {
      pattern.add(worths.kind[chosen[place]]);
    }
    return banned.contains(pattern) || (found.push(pattern) && found.count() < tooMany);
  }

  private boolean isAnyFree(long shortest, long longest) {
    for (int item = worths.firstWithin(longest);
        item < worths.items && worths.length[item] >= shortest;
        item++) {
      if (worths.left[item] > 0) {
        return true;
      }
    }
    return false;
  }
}
