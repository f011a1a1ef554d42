package bco.problems.pcmax.improve;

/**
 * Balances two machines over twice as many tasks as {@link PairSplitter} can, by Horowitz and
 * Sahni's meeting in the middle. Large lengths need that many subsets to come out even.
 */
final class FineSplitter {
  private static final int HALF = 10;

  private final long[] lengths;
  private final int[] tasks = new int[2 * HALF];
  private final long[][] sums = new long[2][1 << HALF];
  private final int[][] subsets = new int[2][1 << HALF];

  FineSplitter(long[] lengths) {
    this.lengths = lengths;
  }

  void balance(Schedule schedule, int first, int second) {
    int fromFirst =
        Math.min(schedule.count(first), Math.max(HALF, 2 * HALF - schedule.count(second)));
    int taken = fromFirst + Math.min(schedule.count(second), 2 * HALF - fromFirst);
    long total = 0;
    for (int i = 0; i < taken; i++) {
      tasks[i] = schedule.take(i < fromFirst ? first : second);
      total += lengths[tasks[i]];
    }
    int lowCount = listSums(0, 0, taken / 2);
    int high = listSums(1, taken / 2, taken) - 1;
    long offset = schedule.load(first) - schedule.load(second) - total;
    long least = Long.MAX_VALUE;
    int onFirst = 0;
    for (int low = 0; low < lowCount && high >= 0; ) {
      long difference = offset + 2 * (sums[0][low] + sums[1][high]);
      if (Math.abs(difference) < least) {
        least = Math.abs(difference);
        onFirst = subsets[0][low] | subsets[1][high];
      }
      int tooLight = (int) (difference >>> 63);
      low += tooLight;
      high -= 1 - tooLight;
    }
    for (int i = 0; i < taken; i++) {
      schedule.put(((onFirst >> i) & 1) == 1 ? first : second, tasks[i]);
    }
  }

  /**
   * Lists the sums of all subsets of some tasks in rising order, by merging in place from the top.
   */
  private int listSums(int half, int from, int to) {
    long[] sum = sums[half];
    int[] subset = subsets[half];
    sum[0] = 0;
    subset[0] = 0;
    int count = 1;
    for (int i = from; i < to; i++, count *= 2) {
      long length = lengths[tasks[i]];
      for (int with = count - 1, without = count - 1; with >= 0; ) {
        int place = with + without + 1;
        boolean adds = without < 0 || sum[with] + length >= sum[without];
        int source = adds ? with-- : without--;
        sum[place] = sum[source] + (adds ? length : 0);
        subset[place] = subset[source] | (adds ? 1 << i : 0);
      }
    }
    return count;
  }
}
