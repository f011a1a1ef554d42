package bco.study.slurm;

import bco.kernel.problem.Words;
import bco.parallel.transport.TransportKind;
import bco.study.CellRuns;
import bco.study.Study;
import bco.study.Task;
import bco.study.plan.SlurmSettings;
import bco.study.process.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes job scripts, with requests for time and memory that follow from their runs. */
final class JobScripts {
  private static final double START_UP_SECONDS = 180;
  private static final double WARM_UP_SECONDS = 3;
  private static final double MARGIN_ON_TIME_LIMITS = 1.25;
  private static final double MARGIN_ON_GUESSES = 5;
  private static final long IDLE_HEAP_MEGABYTES = 256;
  private static final long OFF_HEAP_MEGABYTES = 384;
  private static final long MANIFEST_BYTES_PER_CELL = 4096;

  private final Study study;
  private final SlurmSettings site;
  private final Slurm slurm;
  private final Path launcher;

  JobScripts(Study study, Slurm slurm, Path launcher) {
    this.study = study;
    this.slurm = slurm;
    this.launcher = launcher;
    site = study.plan().slurm();
  }

  String forArray(Path script, String name, Task.Group group, List<Task> tasks) {
    String stem = study.folder().path().relativize(script.resolveSibling(name)).toString();
    boolean mpi = group.transport() == TransportKind.MPI;
    long heap =
        IDLE_HEAP_MEGABYTES
            + tasks.stream().mapToLong(JobScripts::heapBytes).max().orElse(0) / (1 << 19);
    long memory = heap + OFF_HEAP_MEGABYTES;
    List<String> requests =
        new ArrayList<>(
            List.of(
                "--array=0-" + (tasks.size() - 1),
                "--output=" + stem + "-%a.log",
                "--open-mode=append",
                "--ntasks=" + (mpi ? group.ranks() : 1),
                "--cpus-per-task=" + (mpi ? 1 : group.ranks()),
                "--threads-per-core=1"));
    if (mpi) {
      // At the limit itself mpirun kills its ranks before they can save an unfinished run.
      requests.add("--signal=B:TERM@10");
    }
    if (mpi && site.tasksPerNode() > 0) {
      requests.add("--nodes=" + (group.ranks() + site.tasksPerNode() - 1) / site.tasksPerNode());
      requests.add("--ntasks-per-node=" + Math.min(group.ranks(), site.tasksPerNode()));
    }
    requests.add(
        "--mem-per-cpu=" + (mpi ? memory : (memory + group.ranks() - 1) / group.ranks()) + "M");
    requests.add(
        "--time=" + minutes(tasks.stream().mapToDouble(this::allowedSeconds).max().orElse(0)));
    String work =
        Shell.quote(launcher.toString()) + " study work \"" + stem + "-$SLURM_ARRAY_TASK_ID.json\"";
    String start =
        mpi
            ? "# bco starts the ranks with "
                + site.launcher()
                + ", each bound to a core.\nexport BCO_LAUNCHER="
                + site.launcher()
                + "\nexec "
                + work
            : "exec srun --ntasks=1 --cpus-per-task=" + group.ranks() + " --cpu-bind=cores " + work;
    long runs = tasks.stream().mapToLong(task -> CellRuns.count(task.runs())).sum();
    return script(
        script,
        Words.count(runs, "run")
            + " in "
            + Words.count(tasks.size(), "job")
            + "; each job's runs are listed in its .json file.",
        requests,
        heap,
        start);
  }

  String forReport(Path script) {
    long heap =
        2 * IDLE_HEAP_MEGABYTES
            + (study.runs() * 512 + study.cells().size() * MANIFEST_BYTES_PER_CELL) / (1 << 20);
    List<String> requests =
        List.of(
            "--output=" + study.folder().path().relativize(script.resolveSibling("report.log")),
            "--ntasks=1",
            "--mem-per-cpu=" + (heap + OFF_HEAP_MEGABYTES) + "M",
            "--time=" + minutes(5 * START_UP_SECONDS + (double) study.runs() / 5000));
    return script(
        script,
        "Builds the report once the study's other jobs have ended, however they end.",
        requests,
        heap,
        "exec " + Shell.quote(launcher.toString()) + " report .");
  }

  private String script(
      Path script, String purpose, List<String> requests, long heapMegabytes, String start) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "#!/bin/bash" + (site.modules().isEmpty() ? "" : " -l"),
                "# Study " + Words.printable(study.plan().name()) + ". " + purpose,
                "# Written by 'bco study submit', which submits it from the study's folder.",
                ""));
    boolean siteSetsMemory =
        site.directives().stream().anyMatch(option -> option.matches("--mem(-per-cpu)?[= ].*"));
    Stream.of(
            List.of("--job-name=" + slurm.jobName(script)),
            requests.stream()
                .filter(request -> !(siteSetsMemory && request.startsWith("--mem")))
                .toList(),
            site.directives())
        .flatMap(List::stream)
        .forEach(option -> lines.add("#SBATCH " + option));
    lines.addAll(List.of("", "set -e"));
    site.modules().forEach(module -> lines.add("module load " + Shell.quote(module)));
    lines.add("# Nodes use the build that the submitting machine made.");
    lines.add("export BCO_READY=" + Shell.quote(String.valueOf(launcher.getParent())));
    if (!siteSetsMemory) {
      lines.add("export BCO_JAVA_OPTS=\"-Xmx" + heapMegabytes + "m ${BCO_JAVA_OPTS:-}\"");
    }
    lines.add(start);
    return String.join("\n", lines) + "\n";
  }

  private double allowedSeconds(Task task) {
    double unlimited = Task.secondsIfUnlimited(study.plan());
    long warmUps =
        task.runs().stream()
            .map(
                some ->
                    some.cell().sha256()
                        + some.cell().options().get("algorithm")
                        + some.cell().layout().strategy())
            .distinct()
            .count();
    return START_UP_SECONDS
        + WARM_UP_SECONDS * (double) warmUps
        + task.runs().stream()
            .mapToDouble(
                some ->
                    (double) some.seeds().count()
                        * some.cell().secondsEach(unlimited)
                        * (some.cell().estimate().guessed()
                            ? MARGIN_ON_GUESSES
                            : MARGIN_ON_TIME_LIMITS))
            .sum();
  }

  private static long heapBytes(Task task) {
    return task.runs().size() * MANIFEST_BYTES_PER_CELL
        + task.runs().stream()
            .mapToLong(some -> some.cell().estimate().heapBytes())
            .max()
            .orElse(0);
  }

  private static long minutes(double seconds) {
    return (long) Math.ceil(seconds / 60);
  }
}
