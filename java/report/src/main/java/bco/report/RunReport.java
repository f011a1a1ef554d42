package bco.report;

import bco.kernel.Objective;
import bco.kernel.problem.Durations;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Timeline;
import bco.kernel.problem.Words;
import bco.parallel.Outcome;
import bco.parallel.measure.Activity;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.Timings;
import bco.report.chapter.Curves;
import bco.report.chart.Axis;
import bco.report.chart.BarPlot;
import bco.report.chart.Line;
import bco.report.chart.LinePlot;
import bco.report.page.Block;
import bco.report.page.Chapter;
import bco.report.page.Figure;
import bco.report.page.Finding;
import bco.report.page.Page;
import bco.report.page.Paragraph;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.solver.Bounds;
import bco.solver.Build;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import bco.solver.record.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/** The page for a single run: its solution, its convergence and its timings. */
public final class RunReport {
  private static final int MOST_BARS = 6000;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_RANKS_DRAWN = 8;

  private final RunResult result;
  private final Outcome outcome;
  private final Instance instance;
  private final Objective objective;
  private final String basis;

  private RunReport(RunResult result) {
    this.result = result;
    outcome = result.outcome();
    objective = result.objective();
    instance = result.settings().input().instance();
    basis =
        result.settings().projected()
            ? "projected"
            : result.oversubscribed() ? "oversubscribed" : "measured";
  }

  public static void write(RunResult result, String command, Path file, Consumer<String> warnings) {
    new RunReport(result).page(command).write(file, null, warnings);
  }

  private Page page(String command) {
    RunSettings settings = result.settings();
    String answer =
        "The best solution has "
            + objective.name()
            + " "
            + objective.show(result.cost())
            + instance
                .verdict(outcome.cost())
                .map(verdict -> ": " + verdict)
                .orElse(
                    result.optimal()
                        ? ", which is proven optimal"
                        : result.bound() == Objective.NO_BOUND
                            ? ""
                            : ", and none can be " + Bounds.beyond(objective, result.bound()))
            + ". It was found after "
            + Durations.show((double) outcome.firstHit().nanos())
            + " of "
            + Durations.show((double) outcome.nanos())
            + ".";
    List<Block> timings = new ArrayList<>(List.of(timings()));
    Figure.ofLines(
            "percentiles",
            "Percentiles of durations, over all ranks.",
            List.of(
                Curves.percentilePlot(
                    "",
                    Arrays.stream(Activity.values())
                        .map(
                            activity ->
                                Line.marked(
                                    Words.label(activity),
                                    activity.ordinal(),
                                    basis,
                                    Curves.percentiles(outcome.timings().histogram(activity))))
                        .toList())))
        .ifPresent(timings::add);
    return new Page(
        Folders.nameOf(Path.of(settings.input().name())),
        settings.input().sizes()
            + "; "
            + settings.algorithm()
            + ", "
            + settings.layout().strategyName()
            + " on "
            + Words.count(settings.layout().ranks(), "rank")
            + ", seed "
            + result.seed(),
        List.of(new Finding("", answer)),
        List.of(),
        basis.equals("measured")
            ? List.of()
            : List.of(
                settings.projected()
                    ? "All times are projections from a simulation."
                    : "The run lacked a core for each rank."),
        List.of(
            new Chapter(
                "Schedule",
                instance.timeline(outcome.solution()).flatMap(this::gantt).stream()
                    .map(Block.class::cast)
                    .toList()),
            new Chapter("Convergence", convergence().stream().map(Block.class::cast).toList()),
            new Chapter("Timings", timings),
            new Chapter(
                "Provenance",
                List.of(
                    Paragraph.of(
                        "bco "
                            + Build.CURRENT.version()
                            + " ("
                            + Build.CURRENT.commit()
                            + ") on "
                            + String.join(", ", outcome.ranksByHost().keySet())
                            + "."),
                    new Paragraph(command, true)))));
  }

  private Optional<Figure> gantt(Timeline timeline) {
    int rows = Math.min(timeline.rows(), MOST_ROWS);
    boolean eachTask = timeline.row().length <= MOST_BARS;
    double[] end = new double[rows];
    int[] count = new int[rows];
    List<BarPlot.Bar> bars = new ArrayList<>();
    for (int item = 0; item < timeline.row().length; item++) {
      int row = timeline.row()[item];
      if (row < rows) {
        if (eachTask) {
          bars.add(
              new BarPlot.Bar(
                  row,
                  end[row],
                  end[row] + timeline.length()[item],
                  0.8,
                  count[row]++ % 2 == 0 ? 0 : 5));
        }
        end[row] += timeline.length()[item];
      }
    }
    if (!eachTask) {
      IntStream.range(0, rows).forEach(row -> bars.add(new BarPlot.Bar(row, 0, end[row], 0.8, 0)));
    }
    String caption =
        (eachTask
                ? "Each bar is a task, in input order along its row."
                : "Each bar is a row's whole load; the tasks are too many to draw.")
            + (rows < timeline.rows()
                ? " The first " + rows + " of " + timeline.rows() + " rows are shown."
                : "");
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Figure.ofBars(
                "gantt",
                caption,
                Set.of(),
                new BarPlot(
                    "",
                    Axis.fromZero("Time, in the instance's unit"),
                    timeline.rowName(),
                    IntStream.range(0, rows).mapToObj(Integer::toString).toList(),
                    bars,
                    List.of())));
  }

  private Optional<Figure> convergence() {
    List<Line> lines = new ArrayList<>();
    if (outcome.ranks().size() <= MOST_RANKS_DRAWN) {
      outcome
          .ranks()
          .forEach(
              rank ->
                  lines.add(
                      Line.marked(
                          "rank " + rank.rank(),
                          rank.rank(),
                          basis,
                          staircase(rank.improvements()))));
    } else {
      lines.add(Line.marked("best of all ranks", 0, basis, staircase(outcome.trace())));
    }
    double start = (double) Math.max(1, outcome.trace().get(0).nanos()) / 1e9;
    if (result.bound() != Objective.NO_BOUND) {
      double bound = objective.value(result.bound());
      lines.add(
          new Line(
              Bounds.name(objective),
              1,
              Line.Kind.REFERENCE,
              List.of(
                  Line.Point.at(start, bound),
                  Line.Point.at((double) outcome.nanos() / 1e9, bound))));
    }
    return Figure.ofLines(
        "convergence",
        "The best value so far.",
        List.of(
            new LinePlot(
                "", Axis.log("Time (s)"), Axis.linear("Best " + objective.name()), lines)));
  }

  private List<Line.Point> staircase(List<Improvement> steps) {
    List<Line.Point> points = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      points.add(
          Line.Point.at(
              (double) steps.get(step).nanos() / 1e9, objective.value(steps.get(step).cost())));
      points.add(
          Line.Point.at(
              (double) (step + 1 < steps.size() ? steps.get(step + 1).nanos() : outcome.nanos())
                  / 1e9,
              objective.value(steps.get(step).cost())));
    }
    return points;
  }

  private Table timings() {
    Table table = new Table("timings", "Durations over all ranks.");
    Timings timings = outcome.timings();
    for (Activity activity : Activity.values()) {
      Histogram histogram = timings.histogram(activity);
      if (histogram.getTotalCount() > 0) {
        table
            .row()
            .put("Activity", Words.label(activity))
            .put("Count", histogram.getTotalCount())
            .put("Total (s)", Value.rounded((double) timings.totalNanos(activity) / 1e9))
            .put("Median (µs)", Value.rounded((double) histogram.getValueAtPercentile(50) / 1e3))
            .put(
                "99th percentile (µs)",
                Value.rounded((double) histogram.getValueAtPercentile(99) / 1e3))
            .put("Longest (µs)", Value.rounded((double) histogram.getMaxValue() / 1e3));
      }
    }
    return table;
  }
}
