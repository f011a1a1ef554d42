package bco.problems.pcmax.model;

import bco.kernel.Objective;
import java.util.List;

/**
 * An instance as its file gave it.
 *
 * @param decimals the workload's lengths count in units of this decimal place
 * @param names one for each task, or none
 * @param notes how a table was read
 */
public record TaskList(Workload workload, int decimals, List<String> names, List<String> notes) {
  public TaskList(Workload workload) {
    this(workload, 0, List.of(), List.of());
  }

  public Objective objective() {
    return Objective.minimise("makespan").withDecimals(decimals);
  }

  /** Shows a length or a load in the file's own unit. */
  public String show(long units) {
    return decimals == 0 ? Long.toString(units) : objective().show(units);
  }
}
