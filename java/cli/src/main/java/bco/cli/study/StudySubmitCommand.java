package bco.cli.study;

import bco.cli.command.Arguments;
import bco.cli.command.Invocation;
import bco.cli.launch.MpiLauncher;
import bco.cli.launch.Programs;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Words;
import bco.parallel.transport.TransportKind;
import bco.solver.input.Problems;
import bco.study.CellRuns;
import bco.study.Manifest;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyLock;
import bco.study.StudyStatus;
import bco.study.slurm.Slurm;
import bco.study.slurm.Submission;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code bco study submit}. */
final class StudySubmitCommand extends PlanCommand {
  @Override
  public String name() {
    return "submit";
  }

  @Override
  public String description() {
    return "Submit the plan's missing runs to Slurm, and a job that builds the report.";
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(
        OUT,
        new OptionHelp(
            "dry-run",
            Arguments.FLAG,
            "Print the cells, the core-hours and the job scripts, and submit nothing."));
  }

  @Override
  public int run(Invocation invocation) throws IOException, InterruptedException {
    return submit(invocation, open(invocation), invocation.arguments().options().has("dry-run"));
  }

  @SuppressWarnings("try") // The lock works by being held.
  static int submit(Invocation invocation, Study study, boolean dryRun)
      throws IOException, InterruptedException {
    Slurm slurm = new Slurm(study.folder());
    PrintWriter out = invocation.out();
    try (StudyLock lock = dryRun ? null : StudyLock.forCommand(study.folder())) {
      Optional<Map<String, QueuedJob>> jobs =
          dryRun ? jobsIfKnown(invocation, study, false) : Optional.of(slurm.settledJobs());
      StudyStatus status = new StudyStatus(study, jobs, invocation::warn);
      List<CellRuns> missing = study.without(status.taken());
      if (missing.isEmpty()) {
        out.println(outline(study, status, missing) + "; nothing to submit");
        return 0;
      }
      Submission submission =
          new Submission(
              study, missing, slurm, Programs.bco(), Submission.LastJob.REPORT, invocation::warn);
      if (dryRun) {
        printCells(invocation, missing);
        submission
            .scripts()
            .forEach(
                (script, text) ->
                    out.print("\n==> " + Words.printable(script.toString()) + " <==\n" + text));
        out.println("\n" + outline(study, status, missing));
        return 0;
      }
      // With modules, the jobs may load another MPI than this one.
      if (study.plan().slurm().modules().isEmpty()
          && missing.stream()
              .anyMatch(some -> some.cell().layout().transport() == TransportKind.MPI)) {
        MpiLauncher.requireTransport();
      }
      out.println(outline(study, status, missing));
      Manifest.write(study, "submit");
      submission.submit(jobs.orElseThrow(), out::println);
      out.println(
          "The report will be "
              + Words.printable(study.folder().path().resolve("report.html").toString()));
    }
    return 0;
  }
}
