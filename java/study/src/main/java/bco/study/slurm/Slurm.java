package bco.study.slurm;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Source;
import bco.solver.record.Folders;
import bco.solver.record.OutputFile;
import bco.study.QueuedJob;
import bco.study.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Slurm's queue, for one study. Its jobs are known by their names, which hold a hash of its folder.
 */
public final class Slurm {
  private static final Duration ENDING_PATIENCE = Duration.ofSeconds(90);
  private static final long POLL_MILLIS = 500;

  /** The file in a submission's folder that names its cluster, unless that is the local one. */
  private static final String CLUSTER_FILE = "cluster";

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

  /**
   * Returns the study's jobs by task name. It asks only the clusters that the study was submitted
   * to.
   */
  public Map<String, QueuedJob> jobs() throws InterruptedException {
    Map<String, Map<String, String>> arraysByCluster = new TreeMap<>();
    for (Path submission : folder.submissions()) {
      for (Path script : Folders.list(submission, ".sbatch")) {
        for (String cluster : clustersOf(submission, script)) {
          arraysByCluster
              .computeIfAbsent(cluster, name -> new HashMap<>())
              .put(jobName(script), arrayOf(script));
        }
      }
    }
    Map<String, QueuedJob> jobs = new LinkedHashMap<>();
    for (Map.Entry<String, Map<String, String>> cluster : arraysByCluster.entrySet()) {
      Map<String, String> arrayByJobName = cluster.getValue();
      for (String line :
          SlurmCommand.run(
                  cluster.getKey(),
                  "squeue",
                  List.of(
                      "--noheader",
                      "--array",
                      "--all",
                      "--name=" + String.join(",", arrayByJobName.keySet()),
                      "--format=%j %K %i %T %r"))
              .lines()
              .toList()) {
        String[] fields = line.strip().split(" ", 5);
        if (fields.length == 5 && arrayByJobName.containsKey(fields[0])) {
          jobs.put(
              arrayByJobName.get(fields[0]) + "-" + fields[1],
              new QueuedJob(fields[2], cluster.getKey(), fields[3], fields[4]));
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
    for (Map.Entry<String, List<QueuedJob>> cluster :
        jobs.stream().collect(Collectors.groupingBy(QueuedJob::cluster)).entrySet()) {
      SlurmCommand.run(
          cluster.getKey(),
          "scancel",
          Stream.concat(
                  Stream.of("--quiet"),
                  cluster.getValue().stream().map(QueuedJob::arrayId).distinct())
              .toList());
    }
  }

  /**
   * Submits a script. The first job of a submission settles the cluster, since a job can wait only
   * for those on its own.
   */
  QueuedJob submit(Path script, Collection<QueuedJob> after)
      throws IOException, InterruptedException {
    Path clusterFile = script.resolveSibling(CLUSTER_FILE);
    String cluster = Files.exists(clusterFile) ? Files.readString(clusterFile).strip() : "";
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + jobName(script),
                "--chdir=" + folder.path()));
    if (!cluster.isEmpty()) {
      command.add("--clusters=" + cluster);
    }
    List<String> awaited =
        after.stream()
            .filter(job -> job.cluster().equals(cluster))
            .map(QueuedJob::arrayId)
            .distinct()
            .toList();
    if (!awaited.isEmpty()) {
      command.add("--dependency=afterany:" + String.join(":", awaited));
    }
    command.add(script.toString());
    String[] receipt =
        (SlurmCommand.run(
                        command,
                        SlurmEnvironment.overriding(Files.readString(script), System.getenv()))
                    .strip()
                    .replaceFirst("(?s).*\n", "")
                + ";")
            .split(";", -1);
    if (!receipt[1].isEmpty()) {
      new OutputFile(clusterFile).write(out -> out.write(receipt[1] + "\n"));
    }
    return new QueuedJob(receipt[0], receipt[1], "PENDING", "None");
  }

  /** Release 1 kept no cluster file, and a killed command may not have written it. */
  private static List<String> clustersOf(Path submission, Path script) {
    Path clusterFile = submission.resolve(CLUSTER_FILE);
    if (Files.exists(clusterFile)) {
      return List.of(Source.of(clusterFile).text().strip());
    }
    String stated = Directives.of(Source.of(script).text()).get("clusters");
    return List.of(
        (stated != null
                ? stated
                : SlurmEnvironment.defaultOf("clusters", System.getenv())
                    .map(clusters -> clusters + ",")
                    .orElse(""))
            .split(",", -1));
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
}
