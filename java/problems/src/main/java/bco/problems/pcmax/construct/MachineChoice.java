package bco.problems.pcmax.construct;

import bco.kernel.Rng;
import bco.problems.pcmax.model.Workload;

/** Picks the machine for each task of a schedule under construction. */
@FunctionalInterface
public interface MachineChoice {
  /** Stands for the previous task's machine when there is no previous task. */
  int FIRST = -1;

  int choose(int task, long[] loads, long capacity, int previous);

  /** The dissertation's rules put the first task on a random machine. */
  static MachineChoice by(MachineRule rule, Workload workload, Rng random) {
    return (task, loads, capacity, previous) ->
        previous == FIRST
            ? random.nextInt(loads.length)
            : rule.choose(loads, workload.lengths[task], capacity, previous, random);
  }
}
