package bco.problems.pcmax.improve;

import bco.kernel.Rng;

/** Takes some tasks off two machines, tries every way to divide them, and puts them back. */
final class PairSplitter {
  static final int MOST_TASKS = 10;

  /** What a split is chosen for. Among equally good splits, one is taken at random. */
  enum Aim {
    /** The smaller maximum of the two loads. */
    BALANCE,
    /** Any split at all, to keep the search moving. */
    WANDER,
    /** The larger maximum, which gathers the free room on the other machine. */
    GATHER
  }

  private final long[] lengths;
  private final Rng random;
  private final int[] tasks = new int[MOST_TASKS];
  private final long[] sums = new long[1 << MOST_TASKS];
  private final int[] candidates = new int[(1 << MOST_TASKS) + 1];

  PairSplitter(long[] lengths, Rng random) {
    this.lengths = lengths;
    this.random = random;
  }

  /**
   * Divides tasks anew between two machines. Neither ends above the limit, which both must meet
   * now.
   */
  void split(Schedule schedule, int first, int second, long limit, Aim aim) {
    int fromFirst =
        Math.min(
            schedule.count(first), Math.max(MOST_TASKS / 2, MOST_TASKS - schedule.count(second)));
    int taken = fromFirst + Math.min(schedule.count(second), MOST_TASKS - fromFirst);
    for (int i = 0; i < taken; i++) {
      tasks[i] = schedule.take(i < fromFirst ? first : second);
      long length = lengths[tasks[i]];
      int known = 1 << i;
      for (int subset = 0; subset < known; subset++) {
        sums[known + subset] = sums[subset] + length;
      }
    }
    long total = sums[(1 << taken) - 1];
    int count =
        collect(1 << taken, schedule.load(second) + total - limit, limit - schedule.load(first));
    if (aim != Aim.WANDER) {
      count =
          keepBest(
              count,
              schedule.load(first) - schedule.load(second) - total,
              aim == Aim.BALANCE ? 1 : -1);
    }
    int onFirst = candidates[random.nextInt(count)];
    for (int i = 0; i < taken; i++) {
      schedule.put(((onFirst >> i) & 1) == 1 ? first : second, tasks[i]);
    }
  }

  /** Lists the subsets whose sums are from low to high, without a branch. */
  private int collect(int subsets, long low, long high) {
    int count = 0;
    for (int subset = 0; subset < subsets; subset++) {
      candidates[count] = subset;
      count += (int) (~((sums[subset] - low) | (high - sums[subset])) >>> 63);
    }
    return count;
  }

  private int keepBest(int count, long offset, int sign) {
    long best = Long.MAX_VALUE;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long score = sign * Math.abs(offset + 2 * sums[candidates[i]]);
      if (score < best) {
        best = score;
        kept = 0;
      }
      if (score == best) {
        candidates[kept++] = candidates[i];
      }
    }
    return kept;
  }
}
