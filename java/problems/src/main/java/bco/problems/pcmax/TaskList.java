package bco.problems.pcmax;

import bco.kernel.Objective;
import java.util.List;

/**
 * An instance as its file gave it.
 *
 * @param decimals the workload's lengths count in units of this decimal place
 * @param names one for each task, or none
 */
record TaskList(Workload workload, int decimals, List<String> names) {
  TaskList(Workload workload) {
    this(workload, 0, List.of());
  }

  Objective objective() {
    return Objective.minimise("makespan").withDecimals(decimals);
  }

  /** Shows a length or a load in the file's own unit. */
  String show(long units) {
    return decimals == 0 ? Long.toString(units) : objective().show(units);
  }
}
