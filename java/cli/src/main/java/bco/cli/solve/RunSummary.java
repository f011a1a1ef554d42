package bco.cli.solve;

import bco.kernel.Objective;
import bco.kernel.problem.Durations;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Words;
import bco.parallel.Outcome;
import bco.parallel.measure.Activity;
import bco.parallel.measure.Timings;
import bco.parallel.measure.Traffic;
import bco.parallel.strategy.Strategy;
import bco.report.page.Value;
import bco.solver.Bounds;
import bco.solver.Layout;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.HdrHistogram.Histogram;

/** Prints results for people: one run in full, or many as a table. */
final class RunSummary {
  private static final String RUN_ROW = "%8s  %14s  %12s  %10s  %12s  %s%n";
  private static final String TIMING_ROW = "%-9s  %11s  %8s  %8s  %8s  %6s%n";

  private final PrintWriter out;
  private final LongSummaryStatistics costs = new LongSummaryStatistics();
  private double mean;
  private double squaredDeviations;

  RunSummary(PrintWriter out) {
    this.out = out;
  }

  void printInFull(RunResult result, boolean withSolution) {
    Outcome outcome = result.outcome();
    Instance instance = result.settings().input().instance();
    Objective objective = result.objective();
    printHeading(result.settings(), ", seed " + result.seed());
    out.println(
        objective.name()
            + " "
            + objective.show(result.cost())
            + instance
                .verdict(outcome.cost())
                .map(verdict -> ", " + verdict)
                .orElse(result.optimal() ? ", proven optimal" : distanceToBound(result)));
    if (result.settings().start().exists()) {
      out.println("started from " + objective.show(result.settings().start().cost()));
    }
    if (!outcome.found().adopted()) {
      out.printf(
          "found after %s, in iteration %,d%s%n",
          Durations.show((double) outcome.firstHit().nanos()),
          outcome.found().iteration(),
          outcome.ranks().size() > 1 ? " of rank " + outcome.finder() : "");
    }
    out.printf(
        "stopped after %s (%s): iterations %,d, moves %,d%n",
        Durations.show((double) outcome.nanos()),
        Words.label(outcome.stopReason()),
        outcome.sum(rank -> rank.work().iterations()),
        outcome.sum(rank -> rank.work().moves()));
    if (outcome.ranks().size() > 1) {
      out.printf(
          "messages %,d, with a solution %,d, bytes %,d%n",
          outcome.sent(Traffic::messages),
          outcome.sent(Traffic::solutions),
          outcome.sent(Traffic::bytes));
    }
    out.println();
    printTimings(outcome.timings());
    if (withSolution) {
      List<String> lines = instance.show(outcome.solution());
      out.println();
      (lines.isEmpty()
              ? List.of("The solution is too large to show; --output FILE saves it.")
              : lines)
          .forEach(out::println);
    }
  }

  void printRow(RunResult result) {
    Outcome outcome = result.outcome();
    if (costs.getCount() == 0) {
      printHeading(result.settings(), "");
      out.printf(
          RUN_ROW,
          "seed",
          result.objective().name(),
          "time to best",
          "time",
          "iterations",
          "stopped by");
    }
    out.printf(
        RUN_ROW,
        result.seed(),
        result.objective().show(result.cost()),
        Durations.show((double) outcome.firstHit().nanos()),
        Durations.show((double) outcome.nanos()),
        outcome.sum(rank -> rank.work().iterations()),
        Words.label(outcome.stopReason()));
    if (result.interrupted()) {
      return;
    }
    costs.accept(result.cost());
    double value = result.objective().value(result.cost());
    double deviation = value - mean;
    mean += deviation / (double) costs.getCount();
    squaredDeviations += deviation * (value - mean);
  }

  void printTotals(Objective objective) {
    if (costs.getCount() < 2) {
      return;
    }
    String rounded = objective.real() ? "%.6g" : "%." + (2 + objective.decimals()) + "f";
    out.printf(
        "%d runs: best %s, mean %s, s.d. %s, worst %s%n",
        costs.getCount(),
        objective.show(costs.getMin()),
        String.format(rounded, mean),
        String.format(rounded, Math.sqrt(squaredDeviations / (double) (costs.getCount() - 1))),
        objective.show(costs.getMax()));
  }

  private void printHeading(RunSettings settings, String ending) {
    Layout layout = settings.layout();
    out.println(Words.printable(settings.input().name()) + ": " + settings.input().sizes());
    settings.input().instance().notes().forEach(note -> out.println("  " + Words.printable(note)));
    out.println(
        settings.algorithm()
            + ", "
            + layout.strategyName()
            + (layout.strategy() == Strategy.SEQUENTIAL
                ? ""
                : " on "
                    + Words.count(layout.ranks(), "rank")
                    + " ("
                    + Words.label(layout.transport())
                    + ")")
            + ending);
    if (settings.projected()) {
      out.println(
          "PROJECTION: all times are simulated, "
              + (settings.costs().measured()
                  ? "from the processor time of each step"
                  : "at " + Durations.show(settings.costs().moveNanos()) + " a move"));
    }
    out.println();
  }

  private static String distanceToBound(RunResult result) {
    Objective objective = result.objective();
    double bound = objective.value(result.bound());
    return result.bound() == Objective.NO_BOUND || bound == 0
        ? ""
        : ", "
            + Value.rounded(100 * Math.abs((objective.value(result.cost()) - bound) / bound))
                .shown()
            + "% "
            + Bounds.worseSide(objective)
            + " the "
            + Bounds.name(objective)
            + " "
            + objective.show(result.bound());
  }

  private void printTimings(Timings timings) {
    long total = Math.max(1, Arrays.stream(Activity.values()).mapToLong(timings::totalNanos).sum());
    out.printf(TIMING_ROW, "", "count", "median", "99%", "max", "share");
    for (Activity activity : Activity.values()) {
      Histogram histogram = timings.histogram(activity);
      if (histogram.getTotalCount() > 0) {
        out.printf(
            TIMING_ROW,
            Words.label(activity),
            String.format("%,d", histogram.getTotalCount()),
            Durations.show((double) histogram.getValueAtPercentile(50)),
            Durations.show((double) histogram.getValueAtPercentile(99)),
            Durations.show((double) histogram.getMaxValue()),
            String.format(
                "%.1f%%", 100.0 * (double) timings.totalNanos(activity) / (double) total));
      }
    }
  }
}
