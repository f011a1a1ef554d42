package bco.problems.pcmax.model;

import bco.kernel.Incumbent;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** The tasks and machines of an instance. Nothing changes the lengths once they are here. */
public final class Workload {
  public static final int MAX_TASKS = 50_000_000;
  public static final int MAX_MACHINES = 10_000_000;
  public static final long MAX_LENGTH = 1_000_000_000_000_000L;

  /** Low enough that two totals add up without overflow. */
  public static final long MAX_TOTAL = 4_000_000_000_000_000_000L;

  public final int machines;
  public final long[] lengths;
  public final long total;
  public final long shortest;
  public final long longest;

  public Workload(int machines, long... lengths) {
    this.machines = machines;
    this.lengths = lengths;
    LongSummaryStatistics summary = Arrays.stream(lengths).summaryStatistics();
    total = summary.getSum();
    shortest = lengths.length == 0 ? 0 : summary.getMin();
    longest = lengths.length == 0 ? 0 : summary.getMax();
  }

  public int tasks() {
    return lengths.length;
  }

  /** Numbers the pairs of a task and a machine, for learning. */
  public int pair(int task, int machine) {
    return task * machines + machine;
  }

  /**
   * Returns the capacity (C) of the constructive rules: the best makespan, or at first the mean
   * load.
   */
  public long capacity(Incumbent best) {
    return best.exists() ? best.cost() : total / machines;
  }
}
