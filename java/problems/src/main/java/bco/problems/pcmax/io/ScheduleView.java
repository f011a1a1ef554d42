package bco.problems.pcmax.io;

import bco.kernel.problem.Words;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A small schedule as text, a machine a line. */
public final class ScheduleView {
  private static final int MOST_TASKS = 200;
  private static final int MOST_MACHINES = 25;

  private ScheduleView() {}

  public static List<String> lines(TaskList list, int[] machineOfTask) {
    Workload workload = list.workload();
    if (workload.tasks() > MOST_TASKS || workload.machines > MOST_MACHINES) {
      return List.of();
    }
    String row =
        "%7s  %"
            + Math.max(4, Long.toString(workload.total).length() + Math.min(1, list.decimals()))
            + "s  %s";
    List<String> lines = new ArrayList<>(List.of(String.format(row, "machine", "load", "tasks")));
    for (int machine = 0; machine < workload.machines; machine++) {
      StringJoiner tasks = new StringJoiner(list.names().isEmpty() ? " " : ", ");
      long load = 0;
      for (int task = 0; task < machineOfTask.length; task++) {
        if (machineOfTask[task] == machine) {
          tasks.add(
              list.names().isEmpty()
                  ? Integer.toString(task)
                  : Words.printable(list.names().get(task)));
          load += workload.lengths[task];
        }
      }
      lines.add(String.format(row, machine, list.show(load), tasks).stripTrailing());
    }
    return lines;
  }
}
