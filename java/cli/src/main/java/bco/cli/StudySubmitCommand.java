package bco.cli;

import bco.kernel.problem.Words;
import bco.study.CellRuns;
import bco.study.Manifest;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyLock;
import bco.study.StudyStatus;
import bco.study.run.TransportKind;
import bco.study.slurm.Slurm;
import bco.study.slurm.Submission;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bco study submit}. */
@Command(
    name = "submit",
    description = "Submit the plan's missing runs to Slurm, and a job that builds the report.")
final class StudySubmitCommand extends StudyCommand {
  @Option(
      names = "--dry-run",
      description = "Print the cells, the core-hours and the job scripts, and submit nothing.")
  private boolean dryRun;

  StudySubmitCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  @SuppressWarnings("try") // The lock works by being held.
  public int run() throws IOException, InterruptedException {
    Study study = open();
    Slurm slurm = new Slurm(study.folder());
    PrintWriter out = invocation.out();
    try (StudyLock lock = dryRun ? null : StudyLock.forCommand(study.folder())) {
      Map<String, QueuedJob> jobs = dryRun ? jobsIfKnown(study, false) : slurm.settledJobs();
      StudyStatus status = new StudyStatus(study, jobs, invocation::warn);
      List<CellRuns> missing = study.without(status.taken());
      if (missing.isEmpty()) {
        out.println(outline(study, status, missing) + "; nothing to submit");
        return 0;
      }
      Submission submission = new Submission(study, missing, slurm, Programs.bco());
      if (dryRun) {
        printCells(missing);
        submission
            .scripts()
            .forEach(
                (script, text) ->
                    out.print("\n==> " + Words.printable(script.toString()) + " <==\n" + text));
        out.println("\n" + outline(study, status, missing));
        return 0;
      }
      if (missing.stream()
          .anyMatch(some -> some.cell().layout().transport() == TransportKind.MPI)) {
        MpiLauncher.requireTransport();
      }
      out.println(outline(study, status, missing));
      Manifest.write(study, "submit");
      submission.submit(jobs, out::println);
      out.println(
          "The report will be "
              + Words.printable(study.folder().path().resolve("report.html").toString()));
    }
    return 0;
  }
}
