package bco.problems.pcmax;

import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Words;

/** The independent check of a schedule. It shares no code with any algorithm, on purpose. */
final class ScheduleChecker {
  private ScheduleChecker() {}

  static long makespan(int machines, long[] lengths, int[] machineOfTask) {
    if (machineOfTask.length != lengths.length) {
      throw new InvalidSolutionException(
          "the schedule places "
              + Words.count(machineOfTask.length, "task")
              + ", but the instance has "
              + lengths.length);
    }
    long[] loads = new long[machines];
    long makespan = 0;
    for (int task = 0; task < lengths.length; task++) {
      int machine = machineOfTask[task];
      if (machine < 0 || machine >= machines) {
        throw new InvalidSolutionException(
            "task "
                + task
                + " is on machine "
                + machine
                + ", but machines run from 0 to "
                + (machines - 1));
      }
      loads[machine] = Math.addExact(loads[machine], lengths[task]);
      makespan = Math.max(makespan, loads[machine]);
    }
    return makespan;
  }
}
