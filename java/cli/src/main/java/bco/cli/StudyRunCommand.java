package bco.cli;

import bco.kernel.problem.InputException;
import bco.study.CellRuns;
import bco.study.Manifest;
import bco.study.Study;
import bco.study.StudyLock;
import bco.study.StudyStatus;
import bco.study.Worker;
import bco.study.record.RecordFiles;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bco study run}. */
@Command(name = "run", description = "Make the plan's missing runs here, then build the report.")
final class StudyRunCommand extends StudyCommand {
  @Option(names = "--dry-run", description = "Print the cells and the core-hours, and run nothing.")
  private boolean dryRun;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "Make up to N runs at once, as far as there are cores (default 1). MPI runs go one at a time.")
  private int jobs = 1;

  StudyRunCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  @SuppressWarnings("try") // The lock works by being held.
  public int run() throws IOException, InterruptedException {
    if (jobs < 1) {
      throw new InputException("--jobs must be at least 1");
    }
    Study study = open();
    try (StudyLock lock = dryRun ? null : StudyLock.forCommand(study.folder())) {
      StudyStatus status = new StudyStatus(study, jobsIfKnown(study, true), invocation::warn);
      List<CellRuns> missing = study.without(status.taken());
      if (dryRun) {
        printCells(missing);
        invocation.out().println(outline(study, status, missing));
        return 0;
      }
      LocalRun local = new LocalRun(invocation, study, missing, jobs);
      invocation.err().println(outline(study, status, missing));
      Manifest.write(study, "run");
      boolean complete = local.toEnd();
      if (invocation.signals().watch().isRequested()) {
        invocation.error(Worker.INTERRUPTED);
        return Main.FAILURE;
      }
      // Nothing is lost if a signal cuts the report short.
      invocation.signals().close();
      if (complete
          || !RecordFiles.in(study.folder().runs()).stream()
              .allMatch(file -> file.toFile().length() == 0)) {
        // The half-written lines have been warned of above.
        ReportCommand.build(invocation, study.folder().path(), warning -> {});
      }
      return complete ? 0 : Main.FAILURE;
    }
  }
}
