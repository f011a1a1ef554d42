package bco.cli.study;

import bco.cli.command.Command;
import bco.cli.command.Invocation;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Words;
import bco.solver.input.Problems;
import bco.study.CellRuns;
import bco.study.QueuedJob;
import bco.study.Study;
import bco.study.StudyFolder;
import bco.study.StudyStatus;
import bco.study.Task;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import bco.study.slurm.Slurm;
import bco.study.slurm.SlurmCommand;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the commands on a plan share. */
abstract class PlanCommand implements Command {
  static final OptionHelp OUT =
      new OptionHelp("out", "DIR", "The study's folder (default: studies/NAME).");

  @Override
  public final List<Parameter> parameters() {
    return List.of(new Parameter("PLAN", "The plan, a TOML file."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return List.of(OUT);
  }

  static void requireNoLauncher(Invocation invocation) {
    if (invocation.launch().launchedRanks() > 1) {
      throw new InputException("a study starts its own ranks; do not put it under mpirun or srun");
    }
  }

  static Study open(Invocation invocation) {
    requireNoLauncher(invocation);
    return Study.open(invocation.file(0).path(), outOf(invocation), invocation::warn);
  }

  /** Finds the folder without reading the instances, which may be gone or changed. */
  static StudyFolder folder(Invocation invocation) {
    return StudyFolder.of(Plan.read(invocation.file(0).path()), outOf(invocation));
  }

  /** Returns the study's jobs, unless Slurm fails to answer. A machine without Slurm has none. */
  static Optional<Map<String, QueuedJob>> jobsIfKnown(
      Invocation invocation, Study study, boolean settled) throws InterruptedException {
    Slurm slurm = new Slurm(study.folder());
    try {
      return Optional.of(settled ? slurm.settledJobs() : slurm.jobs());
    } catch (SlurmCommand.Absent e) {
      invocation.warn("taking this study's Slurm jobs as ended: " + e.getMessage());
      return Optional.of(Map.of());
    } catch (UncheckedIOException e) {
      invocation.warn("cannot tell which of this study's Slurm jobs have ended: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Says how large the study is, and how much of it is left. */
  static String outline(Study study, StudyStatus status, List<CellRuns> missing) {
    double coreSeconds = 0;
    for (Map.Entry<Task.Group, List<CellRuns>> group : Task.group(missing).entrySet()) {
      coreSeconds +=
          group.getKey().ranks()
              * Task.seconds(group.getValue(), Task.secondsIfUnlimited(study.plan()));
    }
    boolean unlimited =
        study.plan().slurm().runNanos() == 0
            && missing.stream().anyMatch(some -> some.cell().estimate().seconds() == 0);
    long baselines = study.cells().stream().filter(Cell::baseline).count();
    long inSlurm = status.running() + status.queued() + status.unknown();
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

  static void printCells(Invocation invocation, List<CellRuns> missing) {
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

  static @Nullable Path outOf(Invocation invocation) {
    return invocation.arguments().options().text(OUT.name()).map(Path::of).orElse(null);
  }
}
