package bco.study.slurm;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.Fingerprint;
import bco.solver.record.Folders;
import bco.study.QueuedJob;
import bco.study.StudyFolder;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Slurm's commands, for one study. Its jobs are known by their names, which hold a hash of its
 * folder.
 */
public final class Slurm {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration ENDING_PATIENCE = Duration.ofSeconds(90);
  private static final long POLL_MILLIS = 500;
  private static final int USUAL_MAX_ARRAY_SIZE = 1001;

  private final StudyFolder folder;

  public Slurm(StudyFolder folder) {
    this.folder = folder;
  }

  /** Returns the name of the job that a script of this study starts. */
  String jobName(Path script) {
    return "bco-"
        + arrayOf(script)
        + "-"
        + Fingerprint.ofText(resolved(folder.path()).toString()).hex().substring(0, 10);
  }

  /** Returns the study's jobs by task name. It asks Slurm only if the study was ever submitted. */
  public Map<String, QueuedJob> jobs() throws InterruptedException {
    Map<String, String> arrayByJobName = new HashMap<>();
    for (Path submission : folder.submissions()) {
      Folders.list(submission, ".sbatch")
          .forEach(script -> arrayByJobName.put(jobName(script), arrayOf(script)));
    }
    Map<String, QueuedJob> jobs = new LinkedHashMap<>();
    if (!arrayByJobName.isEmpty()) {
      for (String line :
          run(
                  "squeue",
                  "--noheader",
                  "--array",
                  "--all",
                  "--name=" + String.join(",", arrayByJobName.keySet()),
                  "--format=%j %K %i %T %r")
              .lines()
              .toList()) {
        String[] fields = line.strip().split(" ", 5);
        if (fields.length == 5 && arrayByJobName.containsKey(fields[0])) {
          jobs.put(
              arrayByJobName.get(fields[0]) + "-" + fields[1],
              new QueuedJob(fields[2], fields[3], fields[4]));
        }
      }
    }
    return jobs;
  }

  /**
   * Returns the jobs once none is ending, or after a while, so that their last records are counted.
   */
  public Map<String, QueuedJob> settledJobs() throws InterruptedException {
    long start = System.nanoTime();
    Map<String, QueuedJob> jobs = jobs();
    while (jobs.values().stream().anyMatch(QueuedJob::isEnding)
        && System.nanoTime() - start < ENDING_PATIENCE.toNanos()) {
      Thread.sleep(POLL_MILLIS);
      jobs = jobs();
    }
    return jobs;
  }

  /** Cancels the study's jobs, and returns how many there were. */
  public int cancel() throws InterruptedException {
    Map<String, QueuedJob> jobs = jobs();
    cancel(jobs.values());
    return jobs.size();
  }

  void cancel(Collection<QueuedJob> jobs) throws InterruptedException {
    if (!jobs.isEmpty()) {
      run(
          Stream.concat(
                  Stream.of("scancel", "--quiet"), jobs.stream().map(Slurm::arrayId).distinct())
              .toArray(String[]::new));
    }
  }

  static String arrayId(QueuedJob job) {
    return job.id().replaceFirst("_.*", "");
  }

  /** Submits a script and returns the job's id. */
  String submit(Path script, List<String> after) throws InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + jobName(script),
                "--chdir=" + folder.path()));
    if (!after.isEmpty()) {
      command.add("--dependency=afterany:" + String.join(":", after));
    }
    command.add(script.toString());
    return run(command.toArray(String[]::new))
        .strip()
        .replaceFirst("(?s).*\n", "")
        .replaceFirst(";.*", "");
  }

  /** Returns the site's limit, or Slurm's default where there is no Slurm to ask. */
  int maxArraySize() throws InterruptedException {
    try {
      Matcher setting =
          Pattern.compile("MaxArraySize\\s*=\\s*(\\d+)").matcher(run("scontrol", "show", "config"));
      return setting.find() ? Integer.parseInt(setting.group(1)) : USUAL_MAX_ARRAY_SIZE;
    } catch (UncheckedIOException noSlurm) {
      return USUAL_MAX_ARRAY_SIZE;
    }
  }

  private static String arrayOf(Path script) {
    return Folders.nameOf(requireNonNull(script.getParent()))
        + "-"
        + Folders.nameOf(script).replace(".sbatch", "");
  }

  /** Follows links as far as the path exists, so that a dry run names jobs as the real one will. */
  private static Path resolved(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return resolved(requireNonNull(path.getParent())).resolve(path.getFileName()).normalize();
    }
  }

  private static String run(String... command) throws InterruptedException {
    ProcessBuilder process = new ProcessBuilder(command);
    // These would hide jobs from squeue and scancel, or tie a job to the allocation that submits
    // it.
    process
        .environment()
        .keySet()
        .removeIf(
            name ->
                name.matches(
                    "(SQUEUE|SCANCEL)_.*|BCO_TERMINAL|SLURM_(MEM_PER|CPU_BIND|STEP|NTASKS|NPROCS|CPUS_PER).*"));
    try {
      ProcessResult finished = ProcessResult.run(process, PATIENCE);
      if (!finished.succeeded()) {
        throw new UncheckedIOException(
            command[0] + " failed: " + finished.lastWords(), new IOException());
      }
      return finished.out();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot run " + command[0] + "; is Slurm on the PATH? 'bco study run' needs none", e);
    }
  }
}
