package bco.cli;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.study.CellRuns;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyFolder;
import bco.study.StudyStatus;
import bco.study.Task;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import bco.study.slurm.Slurm;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco study}, and the arguments that its subcommands share. */
abstract class StudyCommand implements Action {
  final Invocation invocation;

  @Parameters(paramLabel = "PLAN", description = "The plan, a TOML file.")
  private Path plan = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The study's folder (default: studies/NAME).")
  private @Nullable Path out;

  StudyCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  static CommandLine create(Invocation invocation) {
    return new CommandLine(new Parent())
        .addSubcommand(new StudyRunCommand(invocation))
        .addSubcommand(new StudySubmitCommand(invocation))
        .addSubcommand(new StudyStatusCommand(invocation))
        .addSubcommand(new StudyCancelCommand(invocation))
        .addSubcommand(new StudyWorkCommand(invocation));
  }

  final Study open() {
    if (invocation.launch().launchedRanks() > 1) {
      throw new InputException("a study starts its own ranks; do not put it under mpirun or srun");
    }
    return Study.open(plan, out, invocation::warn);
  }

  /** Finds the folder without reading the instances, which may be gone or changed. */
  final StudyFolder folder() {
    return StudyFolder.of(Plan.read(plan), out);
  }

  /** Returns the study's jobs, or none with a warning where Slurm cannot be asked. */
  final Map<String, QueuedJob> jobsIfKnown(Study study, boolean settled)
      throws InterruptedException {
    Slurm slurm = new Slurm(study.folder());
    try {
      return settled ? slurm.settledJobs() : slurm.jobs();
    } catch (UncheckedIOException e) {
      invocation.warn("taking this study's Slurm jobs as ended: " + e.getMessage());
      return Map.of();
    }
  }

  /** Says how large the study is, and how much of it is left. */
  final String outline(Study study, StudyStatus status, List<CellRuns> missing) {
    double coreSeconds = 0;
    for (Map.Entry<Task.Group, List<CellRuns>> group : Task.group(missing).entrySet()) {
      coreSeconds +=
          group.getKey().ranks()
              * Task.seconds(group.getValue(), Task.secondsIfUnlimited(study.plan()));
    }
    boolean unlimited =
        study.plan().slurm().runNanos() == 0
            && missing.stream().anyMatch(some -> some.cell().demand().seconds() == 0);
    long baselines = study.cells().stream().filter(Cell::baseline).count();
    long inSlurm = status.running() + status.queued();
    return Words.printable(study.plan().name())
        + ": "
        + Words.count(study.cells().size(), "cell")
        + (baselines > 0 ? " (" + Words.count(baselines, "baseline") + ")" : "")
        + " of "
        + Words.count(study.plan().seeds().length, "run")
        + "; "
        + status.done()
        + " done, "
        + (inSlurm > 0 ? inSlurm + " with Slurm, " : "")
        + CellRuns.count(missing)
        + " to do"
        + (missing.isEmpty()
            ? ""
            : unlimited
                ? ", core-hours unknown without a limit of time or work"
                : ", about "
                    + BigDecimal.valueOf(coreSeconds / 3600)
                        .round(new MathContext(3))
                        .toPlainString()
                    + " core-hours");
  }

  final void printCells(List<CellRuns> missing) {
    for (CellRuns some : missing) {
      invocation
          .out()
          .printf(
              "%s  %6d  %s%s%n",
              some.cell().id(),
              some.seeds().count(),
              some.cell().describe(),
              some.cell().baseline() ? "  (baseline)" : "");
    }
  }

  @Command(name = "study", description = "Run a plan of many runs, here or on Slurm.")
  private static final class Parent {}
}
