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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The jobs that make a study's missing runs, and the one that then builds its report. */
public final class Submission {
  /** Sites limit how many jobs a user may queue; past this, jobs grow longer instead. */
  private static final int MOST_JOBS_A_GROUP = 2000;

  private final Slurm slurm;
  private final StudyFolder studyFolder;
  private final Path folder;
  private final List<JobArray> arrays = new ArrayList<>();
  private final Path reportScript;
  private final String reportText;

  /** Plans the jobs, and writes nothing. */
  public Submission(Study study, List<CellRuns> missing, Slurm slurm, Path launcher)
      throws InterruptedException {
    requireSubmittable(study, missing);
    this.slurm = slurm;
    studyFolder = study.folder();
    folder = study.folder().nextSubmission();
    SlurmSettings site = study.plan().slurm();
    JobScripts scripts = new JobScripts(study, slurm, launcher);
    // MaxArraySize caps the index, so each array counts from 0 again.
    int arraySize =
        Math.max(1, site.maxArraySize() > 0 ? site.maxArraySize() : slurm.maxArraySize());
    double unlimited = Task.secondsIfUnlimited(study.plan());
    Task.group(missing)
        .forEach(
            (group, runs) -> {
              double jobs = Math.ceil(Task.seconds(runs, unlimited) * 1e9 / site.jobNanos());
              List<Task> tasks =
                  Task.divide(runs, (int) Math.min(jobs, MOST_JOBS_A_GROUP), study.plan());
              for (int from = 0; from < tasks.size(); from += arraySize) {
                String name = group.name() + (from == 0 ? "" : "_" + (1 + from / arraySize));
                List<Task> some = tasks.subList(from, Math.min(tasks.size(), from + arraySize));
                Path script = folder.resolve(name + ".sbatch");
                arrays.add(
                    new JobArray(
                        name, group, some, script, scripts.forArray(script, name, group, some)));
              }
            });
    reportScript = folder.resolve("report.sbatch");
    reportText = scripts.forReport(reportScript);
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
    Set<String> awaited = new LinkedHashSet<>();
    List<QueuedJob> supersededReports = new ArrayList<>();
    earlier.forEach(
        (task, job) -> {
          if (task.contains("-report-") && job.isPending()) {
            supersededReports.add(job);
          } else {
            awaited.add(Slurm.arrayId(job));
          }
        });
    for (JobArray array : arrays) {
      String id = submit(array);
      awaited.add(id);
      announce.accept(
          "job "
              + id
              + ": "
              + array.name()
              + ", "
              + Words.count(
                  array.tasks().stream().mapToLong(task -> CellRuns.count(task.runs())).sum(),
                  "run")
              + " in "
              + Words.count(array.tasks().size(), "job"));
    }
    new OutputFile(reportScript).write(out -> out.write(reportText));
    announce.accept("job " + slurm.submit(reportScript, List.copyOf(awaited)) + ": the report");
    slurm.cancel(supersededReports);
  }

  private String submit(JobArray array) throws IOException, InterruptedException {
    for (int index = 0; index < array.tasks().size(); index++) {
      TaskFile.of(folder, array.name(), index).write(array.tasks().get(index));
    }
    new OutputFile(array.script()).write(out -> out.write(array.text()));
    try {
      return slurm.submit(array.script(), List.of());
    } catch (UncheckedIOException refused) {
      for (int index = 0; index < array.tasks().size(); index++) {
        Files.writeString(
            TaskFile.of(folder, array.name(), index).log(), "bco: " + refused.getMessage() + "\n");
      }
      throw new UncheckedIOException(
          refused.getMessage() + " (for " + array.script() + "; jobs already submitted go on)",
          refused.getCause());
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
