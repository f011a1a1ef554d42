package bco.problems.pcmax;

import bco.kernel.Incumbent;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** The tasks and machines of an instance. Nothing changes the lengths once they are here. */
final class Workload {
  static final int MAX_TASKS = 50_000_000;
  static final int MAX_MACHINES = 10_000_000;
  static final long MAX_LENGTH = 1_000_000_000_000_000L;

  /** Low enough that two totals add up without overflow. */
  static final long MAX_TOTAL = 4_000_000_000_000_000_000L;

  final int machines;
  final long[] lengths;
  final long total;
  final long shortest;
  final long longest;

  Workload(int machines, long... lengths) {
    this.machines = machines;
    this.lengths = lengths;
    LongSummaryStatistics summary = Arrays.stream(lengths).summaryStatistics();
    total = summary.getSum();
    shortest = lengths.length == 0 ? 0 : summary.getMin();
    longest = lengths.length == 0 ? 0 : summary.getMax();
  }

  int tasks() {
    return lengths.length;
  }

  /** Numbers the pairs of a task and a machine, for learning. */
  int pair(int task, int machine) {
    return task * machines + machine;
  }

  /**
   * Returns the capacity (C) of the constructive rules: the best makespan, or at first the mean
   * load.
   */
  long capacity(Incumbent best) {
    return best.exists() ? best.cost() : total / machines;
  }
}
