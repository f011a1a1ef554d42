package bco.problems.pcmax;

import bco.problems.pcmax.model.Workload;

/** The optimum of a tiny instance, by trying every schedule. */
public final class BruteForce {
  private BruteForce() {}

  public static long optimum(Workload workload) {
    return complete(workload.lengths, 0, new long[workload.machines], 0, Long.MAX_VALUE);
  }

  private static long complete(long[] lengths, int task, long[] loads, long makespan, long known) {
    if (task == lengths.length || makespan >= known) {
      return Math.min(makespan, known);
    }
    long best = known;
    for (int machine = 0; machine < Math.min(loads.length, task + 1); machine++) {
      loads[machine] += lengths[task];
      best = complete(lengths, task + 1, loads, Math.max(makespan, loads[machine]), best);
      loads[machine] -= lengths[task];
    }
    return best;
  }
}
