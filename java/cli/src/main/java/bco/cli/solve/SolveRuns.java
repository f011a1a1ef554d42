package bco.cli.solve;

import bco.cli.command.Invocation;
import bco.kernel.Incumbent;
import bco.kernel.problem.Durations;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.ProcessGroup;
import bco.solver.InitialSolution;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import bco.solver.Solver;
import bco.solver.record.BestFile;
import bco.solver.record.RecordWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the runs of one {@code solve}, and prints and saves each result as it comes. */
final class SolveRuns {
  enum Style {
    PLAIN,
    JSON,
    COMPETITION
  }

  private final Invocation invocation;
  private final RunSettings settings;
  private final Style style;
  private final boolean hasOutput;
  private final @Nullable BestFile saved;
  private final @Nullable Path blackboard;
  private final @Nullable InitialSolution initial;
  private final RunSummary summary;
  private @Nullable RunResult best;
  private boolean cutShort;
  private boolean warnedOfCores;
  private boolean warnedOfDrift;

  SolveRuns(
      Invocation invocation,
      RunSettings settings,
      Style style,
      @Nullable Path output,
      @Nullable Path blackboard,
      @Nullable InitialSolution initial) {
    this.invocation = invocation;
    this.settings = settings;
    this.style = style;
    this.blackboard = blackboard;
    this.initial = initial;
    hasOutput = output != null;
    saved =
        output == null || !invocation.membership().processes().isRoot()
            ? null
            : new BestFile(output, settings, invocation::warn);
    summary = new RunSummary(invocation.out());
  }

  /** Returns the best run to the process that prints. */
  Optional<RunResult> make(ProcessGroup processes, long firstSeed, int runs) {
    Salvage salvage = processes.isLaunched() && !hasOutput ? new Salvage(settings, style) : null;
    Consumer<Incumbent> keeper =
        saved != null ? saved::offer : salvage != null ? salvage::offer : null;
    if (salvage != null) {
      invocation.membership().onSilence(() -> salvage.print(invocation.console().outOfAnyRank()));
    }
    try (BestFile file = saved;
        SearchProgress progress = new SearchProgress(invocation, settings, runs);
        Solver solver =
            new Solver(
                processes, new RunMonitor(progress::improved, invocation.cancellation(), keeper))) {
      prepare(solver);
      for (int run = 0; run < runs && !cutShort; run++) {
        if (file != null) {
          file.beginRun(solver.ofNextRun(settings), firstSeed + run);
        }
        if (salvage != null) {
          salvage.beginRun(solver.ofNextRun(settings), firstSeed + run);
        }
        progress.begin(run);
        Optional<RunResult> result = solver.run(settings, firstSeed + run);
        progress.end();
        result.ifPresent(finished -> take(finished, runs));
        cutShort =
            run + 1 < runs
                ? solver.isCancelled()
                : result.filter(RunResult::interrupted).isPresent();
      }
    }
    if (runs > 1 && style == Style.PLAIN) {
      summary.printTotals(settings.input().objective());
    }
    return Optional.ofNullable(best);
  }

  boolean wasCutShort() {
    return cutShort;
  }

  private void prepare(Solver solver) {
    if (blackboard != null) {
      solver.persistBlackboard(blackboard, settings, invocation::warn);
    }
    if (initial != null) {
      solver.startFrom(initial);
    }
    if (saved != null) {
      invocation.signals().onSignal(saved::saveUnfinished);
      invocation.membership().onSilence(saved::saveUnfinished);
      saved.keepUp();
    }
  }

  private void take(RunResult result, int runs) {
    if (!warnedOfCores && result.oversubscribed() && settings.layout().ranks() > 1) {
      warnedOfCores = true;
      invocation.warn(
          (result.outcome().hadTooFewCores()
                  ? settings.layout().ranks() + " ranks share fewer cores"
                  : String.format(
                      "other work took %.0f%% of a rank's core",
                      100 * result.outcome().lostShare()))
              + ", so wall times do not measure speedup");
    }
    if (!warnedOfDrift && result.drift().isPresent()) {
      warnedOfDrift = true;
      invocation.warn(result.drift().get());
    }
    if (best == null || result.outcome().cost() < best.outcome().cost()) {
      best = result;
    }
    try {
      if (saved != null) {
        saved.save(result);
      }
    } catch (UncheckedIOException e) {
      invocation.out().print(RecordWriter.line(result));
      throw new UncheckedIOException(
          e.getMessage() + "; the run's record is on standard output instead", e.getCause());
    }
    switch (style) {
      case COMPETITION ->
          invocation
              .out()
              .println(
                  "c seed "
                      + result.seed()
                      + ": "
                      + result.outcome().sum(rank -> rank.work().moves())
                      + " moves in "
                      + Durations.show((double) result.outcome().nanos()));
      case JSON -> invocation.out().print(RecordWriter.line(result));
      case PLAIN -> {
        if (runs == 1) {
          summary.printInFull(result, saved == null);
        } else {
          summary.printRow(result);
        }
      }
    }
    invocation.console().flush();
  }
}
