package bco.study.plan;

import bco.kernel.problem.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A plan's {@code [slurm]} table.
 *
 * @param directives {@code sbatch} options for every job, such as the partition
 * @param tasksPerNode 0 leaves it to Slurm
 * @param jobNanos how much running is packed into one job
 * @param runNanos the user's estimate for a run that has no limit of time or work, or 0
 * @param maxArraySize 0 asks Slurm
 * @param maxJobs the most jobs that one submission queues; 0 asks Slurm
 */
public record SlurmSettings(
    List<String> directives,
    List<String> modules,
    int tasksPerNode,
    String launcher,
    double jobNanos,
    double runNanos,
    int maxArraySize,
    int maxJobs) {
  private static final List<String> KEYS =
      List.of(
          "partition",
          "account",
          "qos",
          "modules",
          "tasks_per_node",
          "launcher",
          "options",
          "job_time",
          "run_time",
          "max_array_size",
          "max_jobs");
  private static final double DEFAULT_JOB_NANOS = 15 * 60e9;

  /** Options that bco sets, and finds its jobs and their logs by. */
  private static final Pattern OURS =
      Pattern.compile("--(job-name|array|output|error|chdir|ntasks|wait|wrap)([= ].*)?");

  static SlurmSettings read(Section table) {
    table.allowOnly(KEYS);
    List<String> directives = new ArrayList<>();
    for (String key : List.of("partition", "account", "qos")) {
      table
          .single(key)
          .ifPresent(
              value ->
                  directives.add(
                      "--"
                          + key
                          + "="
                          + matching(
                              table,
                              key,
                              value,
                              "[\\w.,:@+/-]+",
                              "a name without spaces or quotes")));
    }
    for (String option : table.texts("options")) {
      directives.add(
          matching(
              table,
              "options",
              option,
              "--[a-z][^\\p{Cntrl}]*",
              "long sbatch options such as --exclusive, each on one line"));
      if (OURS.matcher(option).matches()) {
        throw table.error("options", "bco sets " + option.replaceFirst("[= ].*", "") + " itself");
      }
    }
    return new SlurmSettings(
        directives,
        table.texts("modules"),
        table.read("tasks_per_node", options -> options.integer("tasks_per_node", 0, 100_000, 0)),
        table.read(
            "launcher", options -> options.choice("launcher", List.of("mpirun", "srun"), "mpirun")),
        table.read("job_time", options -> options.nanos("job_time", 1, DEFAULT_JOB_NANOS)),
        table.read("run_time", options -> options.nanos("run_time", 1, 0)),
        table.read("max_array_size", options -> options.integer("max_array_size", 0, 4_000_001, 0)),
        table.read("max_jobs", options -> options.integer("max_jobs", 2, 4_000_001, 0)));
  }

  private static String matching(
      Section table, String key, String value, String form, String expected) {
    if (!value.matches(form)) {
      throw table.error(key, key + " must be " + expected + ", not " + Words.quote(value));
    }
    return value;
  }
}
