package bco.problems.pcmax.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorts tasks by length. */
public final class TaskOrder {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private TaskOrder() {}

  /**
   * Returns the tasks from longest to shortest, equal ones in input order. A radix sort: no boxing.
   */
  public static int[] longestFirst(long[] lengths) {
    long longest = Arrays.stream(lengths).max().orElse(0);
    int[] order = IntStream.range(0, lengths.length).toArray();
    int[] next = new int[order.length];
    for (int shift = 0; shift < Long.SIZE && longest >>> shift != 0; shift += DIGIT_BITS) {
      int[] start = new int[DIGITS + 1];
      for (long length : lengths) {
        start[digit(length, shift) + 1]++;
      }
      for (int digit = 0; digit < DIGITS; digit++) {
        start[digit + 1] += start[digit];
      }
      for (int task : order) {
        next[start[digit(lengths[task], shift)]++] = task;
      }
      int[] sorted = next;
      next = order;
      order = sorted;
    }
    return order;
  }

  private static int digit(long length, int shift) {
    return (int) (~length >>> shift) & (DIGITS - 1);
  }
}
