package bco.problems.pcmax;

import java.util.Arrays;

/** An instance's tasks from longest to shortest, with equal lengths gathered into kinds. */
final class SortedLengths {
  final int[] tasks;

  /** The total length of the first so many tasks. */
  final long[] prefix;

  /** The distinct lengths above zero, longest first. */
  final long[] kindLength;

  final int[] kindCount;

  /** Tasks of length zero have the kind after the last. */
  final int[] kindOfTask;

  SortedLengths(Workload workload) {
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

  int kinds() {
    return kindLength.length;
  }

  long lengthAt(int place) {
    return prefix[place + 1] - prefix[place];
  }
}
