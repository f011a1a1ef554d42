package bco.study.slurm;

import bco.kernel.problem.Words;
import bco.parallel.transport.TransportKind;
import bco.study.CellRuns;
import bco.study.Study;
import bco.study.StudyStatus;
import bco.study.Task;
import bco.study.plan.SlurmSettings;
import bco.study.process.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes job scripts, with requests for memory that follow from their runs. */
final class JobScripts {

  private static final long IDLE_HEAP_MEGABYTES = 256;
  private static final long OFF_HEAP_MEGABYTES = 384;
  private static final long MANIFEST_BYTES_PER_CELL = 4096;

  /** A login shell would also drop the modules that were loaded at submission. */
  private static final String MODULE_COMMAND =
      """
      if [[ $(type -t module) != function ]]; then
        if [[ -r ${MODULESHOME:-/none}/init/bash ]]; then
          source "$MODULESHOME/init/bash"
        else
          inherited=$PATH
          source /etc/profile
          PATH=$inherited:$PATH
        fi
      fi\
      """;

  /** A trapped signal ends the first wait. */
  private static final String UNTIL_THE_TIME_LIMIT =
      """
      trap 'echo "bco: %s" >&2; kill $!' USR1
      trap 'kill $! 2>/dev/null || true' TERM
      %s &
      wait $! || wait $!\
      """;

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

  String forArray(Path script, String name, Task.Group group, List<Task> tasks, long minutes) {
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
      requests.add("--signal=B:USR1@10");
    }
    if (mpi && site.tasksPerNode() > 0) {
      requests.add("--nodes=" + (group.ranks() + site.tasksPerNode() - 1) / site.tasksPerNode());
      requests.add("--ntasks-per-node=" + Math.min(group.ranks(), site.tasksPerNode()));
    }
    requests.add(
        "--mem-per-cpu=" + (mpi ? memory : (memory + group.ranks() - 1) / group.ranks()) + "M");
    requests.add("--time=" + minutes);
    String work =
        Shell.quote(launcher.toString()) + " study work \"" + stem + "-$SLURM_ARRAY_TASK_ID.json\"";
    String start =
        mpi
            ? "# bco starts the ranks with "
                + site.launcher()
                + ", each bound to a core.\nexport BCO_LAUNCHER="
                + site.launcher()
                + "\n"
                + UNTIL_THE_TIME_LIMIT.formatted(StudyStatus.TIME_LIMIT, work)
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

  /** Returns the script of the job that runs bco with some arguments once the others have ended. */
  String forLastJob(Path script, long minutes, List<String> arguments) {
    long heap =
        2 * IDLE_HEAP_MEGABYTES
            + (study.runs() * 512 + study.cells().size() * MANIFEST_BYTES_PER_CELL) / (1 << 20);
    List<String> requests =
        List.of(
            "--output=" + study.folder().path().relativize(script.resolveSibling("report.log")),
            "--ntasks=1",
            "--mem-per-cpu=" + (heap + OFF_HEAP_MEGABYTES) + "M",
            "--time=" + minutes);
    return script(
        script,
        "Runs once the study's other jobs have ended, however they end.",
        requests,
        heap,
        "exec " + Shell.quote(launcher.toString()) + " " + Shell.join(arguments));
  }

  private String script(
      Path script, String purpose, List<String> requests, long heapMegabytes, String start) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "#!/bin/bash",
                "# Study " + Words.printable(study.plan().name()) + ". " + purpose,
                "# Written by 'bco study submit', which submits it from the study's folder.",
                ""));
    boolean siteSetsMemory =
        site.directives().stream().anyMatch(option -> option.matches("--mem(-per-cpu)?[= ].*"));
    // Jobs get the submitter's modules, but not a login node's limits on memory and processor time.
    lines.add(
        Directives.lines(
            Stream.of(
                    List.of(
                        "--job-name=" + slurm.jobName(script), "--export=ALL", "--propagate=NONE"),
                    requests.stream()
                        .filter(request -> !(siteSetsMemory && request.startsWith("--mem")))
                        .toList(),
                    site.directives())
                .flatMap(List::stream)
                .toList()));
    lines.add("");
    if (!site.modules().isEmpty()) {
      lines.add(MODULE_COMMAND);
    }
    lines.addAll(List.of("set -e", "export SLURM_EXPORT_ENV=ALL"));
    site.modules().forEach(module -> lines.add("module load " + Shell.quote(module)));
    lines.add("# Nodes use the build that the submitting machine made.");
    lines.add("export BCO_READY=" + Shell.quote(String.valueOf(launcher.getParent())));
    if (!siteSetsMemory) {
      lines.add("export BCO_JAVA_OPTS=\"-Xmx" + heapMegabytes + "m ${BCO_JAVA_OPTS:-}\"");
    }
    lines.add(start);
    return String.join("\n", lines) + "\n";
  }

  private static long heapBytes(Task task) {
    return task.runs().size() * MANIFEST_BYTES_PER_CELL
        + task.runs().stream()
            .mapToLong(some -> some.cell().estimate().heapBytes())
            .max()
            .orElse(0);
  }
}
