package bco.study.slurm;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.solver.record.OutputFile;
import bco.study.CellRuns;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyFolder;
import bco.study.Task;
import bco.study.TaskFile;
import bco.study.plan.SlurmSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The jobs that make a study's missing runs, and the one that then builds its report. */
public final class Submission {
  /** The job that follows the runs, as arguments of bco in the study's folder. */
  public record LastJob(String purpose, List<String> arguments) {
    public static final LastJob REPORT = new LastJob("the report", List.of("report", "."));
  }

  /** What Slurm says when a site's limit refuses a job, and what in the plan mends that. */
  private static final Map<String, String> MENDS =
      Map.of(
          "job array specification",
          "lower max_array_size",
          "MaxSubmit|GrpSubmit|temporarily unable",
          "set max_jobs to the site's limit on submitted jobs",
          "MaxWall|time limit is invalid",
          "lower job_time, or choose another partition",
          "^(?!.*(Max|Grp)[A-Z]).*job submit limit",
          "lower max_jobs or job_time",
          "[Ii]nvalid account",
          "set account",
          "[Ii]nvalid partition",
          "set partition",
          "[Ii]nvalid qos",
          "set qos");

  private final Slurm slurm;
  private final StudyFolder studyFolder;
  private final Path folder;
  private final List<JobArray> arrays = new ArrayList<>();
  private final Path reportScript;
  private final String reportText;
  private final LastJob last;

  /** Plans the jobs, and writes nothing. */
  public Submission(
      Study study,
      List<CellRuns> missing,
      Slurm slurm,
      Path launcher,
      LastJob last,
      Consumer<String> warnings)
      throws InterruptedException {
    requireSubmittable(study, missing);
    this.slurm = slurm;
    this.last = last;
    studyFolder = study.folder();
    folder = study.folder().nextSubmission();
    SlurmSettings site = study.plan().slurm();
    SiteLimits limits = SiteLimits.ask(site.directives());
    int arraySize = Math.max(1, site.maxArraySize() > 0 ? site.maxArraySize() : limits.arraySize());
    int mostJobs = site.maxJobs() > 0 ? site.maxJobs() : limits.jobs();
    if (mostJobs < 2) {
      throw new InputException(
          "a study needs 2 jobs or more, and there is room for "
              + mostJobs
              + "; submit when some of your jobs have ended, or set max_jobs under [slurm]");
    }
    JobScripts scripts = new JobScripts(study, slurm, launcher);
    JobPacking packing = new JobPacking(study.plan(), limits.minutes());
    long longest = 0;
    for (Map.Entry<Task.Group, List<Task>> group : packing.pack(missing, mostJobs - 1).entrySet()) {
      List<Task> tasks = group.getValue();
      // MaxArraySize caps the index, so each array counts from 0 again.
      for (int from = 0; from < tasks.size(); from += arraySize) {
        String name = group.getKey().name() + (from == 0 ? "" : "_" + (1 + from / arraySize));
        List<Task> some = tasks.subList(from, Math.min(tasks.size(), from + arraySize));
        Path script = folder.resolve(name + ".sbatch");
        long minutes = packing.minutesFor(some);
        longest = Math.max(longest, minutes);
        arrays.add(
            new JobArray(
                name,
                group.getKey(),
                some,
                script,
                scripts.forArray(script, name, group.getKey(), some, minutes)));
      }
    }
    reportScript = folder.resolve("report.sbatch");
    reportText =
        scripts.forLastJob(reportScript, packing.minutesForReport(study), last.arguments());
    if (longest > limits.minutes()) {
      warnings.accept(
          "a single run is longer than the site's limit of "
              + Words.count(limits.minutes(), "minute")
              + " a job; lower its limit, or choose another partition or qos under [slurm]");
    }
    long left = CellRuns.count(missing) - arrays.stream().mapToLong(JobArray::runs).sum();
    if (left > 0) {
      warnings.accept(
          "the "
              + mostJobs
              + " jobs that may be queued leave out "
              + Words.count(left, "run")
              + "; submit again when some have ended");
    }
    List<String> ignored =
        scripts().values().stream()
            .flatMap(text -> SlurmEnvironment.overriding(text, System.getenv()).stream())
            .distinct()
            .toList();
    if (!ignored.isEmpty()) {
      warnings.accept(
          "ignoring "
              + String.join(", ", ignored)
              + ": the plan and its job scripts decide; options under [slurm] changes them");
    }
  }

  /** Returns each script's text by its path, in the order of submission. */
  public Map<Path, String> scripts() {
    Map<Path, String> scripts = new LinkedHashMap<>();
    arrays.forEach(array -> scripts.put(array.script(), array.text()));
    scripts.put(reportScript, reportText);
    return scripts;
  }

  /**
   * Writes and submits the jobs.
   *
   * @param earlier the study's jobs that are still in the queue, which the report must wait for too
   * @param announce hears a line for each job
   */
  public void submit(Map<String, QueuedJob> earlier, Consumer<String> announce)
      throws IOException, InterruptedException {
    studyFolder.claim(folder);
    List<QueuedJob> awaited = new ArrayList<>();
    List<QueuedJob> supersededReports = new ArrayList<>();
    earlier.forEach(
        (task, job) -> {
          if (task.contains("-report-") && job.isPending()) {
            supersededReports.add(job);
          } else {
            awaited.add(job);
          }
        });
    for (JobArray array : arrays) {
      QueuedJob job = submit(array);
      awaited.add(job);
      announce.accept(
          "job "
              + job.id()
              + ": "
              + array.name()
              + ", "
              + Words.count(array.runs(), "run")
              + " in "
              + Words.count(array.tasks().size(), "job"));
    }
    new OutputFile(reportScript).write(out -> out.write(reportText));
    announce.accept("job " + submit(reportScript, awaited).id() + ": " + last.purpose());
    slurm.cancel(supersededReports);
  }

  private QueuedJob submit(JobArray array) throws IOException, InterruptedException {
    for (int index = 0; index < array.tasks().size(); index++) {
      TaskFile.of(folder, array.name(), index).write(array.tasks().get(index));
    }
    new OutputFile(array.script()).write(out -> out.write(array.text()));
    try {
      return submit(array.script(), List.of());
    } catch (UncheckedIOException refused) {
      for (int index = 0; index < array.tasks().size(); index++) {
        Files.writeString(
            TaskFile.of(folder, array.name(), index).log(), "bco: " + refused.getMessage() + "\n");
      }
      throw refused;
    }
  }

  private QueuedJob submit(Path script, List<QueuedJob> after)
      throws IOException, InterruptedException {
    try {
      return slurm.submit(script, after);
    } catch (UncheckedIOException refused) {
      String cause = String.valueOf(refused.getMessage());
      String mend =
          MENDS.entrySet().stream()
              .filter(known -> Pattern.compile(known.getKey()).matcher(cause).find())
              .map(known -> "; under [slurm], " + known.getValue())
              .sorted()
              .collect(Collectors.joining());
      throw new UncheckedIOException(
          cause + mend + " (for " + script + "; jobs already submitted go on)", refused.getCause());
    }
  }

  private static void requireSubmittable(Study study, List<CellRuns> missing) {
    if (study.folder().path().toString().matches("(?s).*[%\\\\\\p{Cntrl}].*")) {
      throw new InputException(
          "Slurm cannot write logs under "
              + study.folder().path()
              + "; choose an --out without %, \\ or line breaks");
    }
    for (CellRuns some : missing) {
      if (some.cell().estimate().seconds() == 0 && study.plan().slurm().runNanos() == 0) {
        throw new InputException(
            study.plan().file()
                + ": Slurm needs a time for "
                + some.cell().describe()
                + "; add a limit of time or work, or run_time under [slurm]");
      }
    }
  }
}
