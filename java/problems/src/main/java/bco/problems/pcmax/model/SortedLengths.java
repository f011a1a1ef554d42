package bco.problems.pcmax.model;

import java.util.Arrays;

/** An instance's tasks from longest to shortest, with equal lengths gathered into kinds. */
public final class SortedLengths {
  public final int[] tasks;

  /** The total length of the first so many tasks. */
  public final long[] prefix;

  /** The distinct lengths above zero, longest first. */
  public final long[] kindLength;

  public final int[] kindCount;

  /** Tasks of length zero have the kind after the last. */
  public final int[] kindOfTask;

  public SortedLengths(Workload workload) {
    tasks = TaskOrder.longestFirst(workload.lengths);
    prefix = new long[tasks.length + 1];
    long[] lengths = new long[tasks.length];
    int[] counts = new int[tasks.length];
    kindOfTask = new int[tasks.length];
    int kinds = 0;
    for (int place = 0; place < tasks.length; place++) {
      long length = workload.lengths[tasks[place]];
      prefix[place + 1] = prefix[place] + length;
      if (length > 0) {
        if (kinds == 0 || lengths[kinds - 1] != length) {
          lengths[kinds++] = length;
        }
        counts[kinds - 1]++;
      }
      kindOfTask[tasks[place]] = length > 0 ? kinds - 1 : kinds;
    }
    kindLength = Arrays.copyOf(lengths, kinds);
    kindCount = Arrays.copyOf(counts, kinds);
  }

  public int kinds() {
    return kindLength.length;
  }
}
