package bco.study.slurm;

import bco.study.CellRuns;
import bco.study.Task;
import java.nio.file.Path;
import java.util.List;

/** Tasks of one size that are submitted together, and the script that runs them. */
public record JobArray(String name, Task.Group group, List<Task> tasks, Path script, String text) {
  long runs() {
    return tasks.stream().mapToLong(task -> CellRuns.count(task.runs())).sum();
  }
}
