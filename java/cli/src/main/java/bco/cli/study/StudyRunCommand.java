package bco.cli.study;

import bco.cli.command.Arguments;
import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.solver.input.Problems;
import bco.study.CellRuns;
import bco.study.Manifest;
import bco.study.RunSet;
import bco.study.Study;
import bco.study.StudyLock;
import bco.study.StudyStatus;
import bco.study.Task;
import bco.study.Worker;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code bco study run}. */
final class StudyRunCommand extends PlanCommand {
  private static final String JOBS_ENDED = "jobs-ended";

  @Override
  public String name() {
    return "run";
  }

  @Override
  public String description() {
    return "Make the plan's missing runs here, then build the report.";
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(
        OUT,
        new OptionHelp(
            "dry-run", Arguments.FLAG, "Print the cells and the core-hours, and run nothing."),
        new OptionHelp(
            "jobs",
            "N",
            "Make up to N runs at once, as far as there are cores (default 1). MPI runs go one at a time."),
        new OptionHelp(
            JOBS_ENDED,
            Arguments.FLAG,
            "Take this study's Slurm jobs as ended, without asking Slurm."));
  }

  @Override
  @SuppressWarnings("try") // The lock works by being held.
  public int run(Invocation invocation) throws IOException, InterruptedException {
    Options options = invocation.arguments().options();
    boolean dryRun = options.has("dry-run");
    int jobs = options.integer("jobs", 1, Integer.MAX_VALUE, 1);
    Study study = open(invocation);
    if (!dryRun
        && invocation.launch().isUnsizedJob()
        && Task.group(study.without(new RunSet(study.plan().seeds()))).keySet().stream()
            .anyMatch(group -> group.ranks() > invocation.launch().coresFor(group.transport()))) {
      invocation.warn(
          "this job asked for no tasks and is too small for the plan, so it submits the plan");
      return StudySubmitCommand.submit(invocation, study, false);
    }
    try (StudyLock lock = dryRun ? null : StudyLock.forCommand(study.folder())) {
      StudyStatus status =
          new StudyStatus(
              study,
              options.has(JOBS_ENDED)
                  ? Optional.of(Map.of())
                  : jobsIfKnown(invocation, study, true),
              invocation::warn);
      List<CellRuns> missing = study.without(status.taken());
      if (dryRun) {
        printCells(invocation, missing);
        invocation.out().println(outline(study, status, missing));
        return 0;
      }
      if (status.unknown() > 0) {
        invocation.error(
            Words.count(status.unknown(), "run")
                + " may still be in Slurm's queue, and would be made twice; try again when it answers, or add --"
                + JOBS_ENDED);
        return ExitStatus.FAILURE;
      }
      LocalRun local = new LocalRun(invocation, study, missing, jobs);
      invocation.err().println(outline(study, status, missing));
      Manifest.write(study, "run");
      boolean complete = local.toEnd();
      if (invocation.signals().watch().isRequested()) {
        invocation.error(Worker.INTERRUPTED);
        return ExitStatus.FAILURE;
      }
      // Nothing is lost if a signal cuts the report short.
      invocation.signals().close();
      if (complete || study.folder().bytesOfRecords() > 0) {
        // The half-written lines have been warned of above.
        ReportCommand.build(invocation, study.folder().path(), warning -> {});
      }
      return complete ? 0 : ExitStatus.FAILURE;
    }
  }
}
