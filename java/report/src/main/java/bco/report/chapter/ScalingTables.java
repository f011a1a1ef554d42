package bco.report.chapter;

import static java.util.Objects.requireNonNull;

import bco.report.analysis.ScalingPoint;
import bco.report.analysis.Series;
import bco.report.analysis.Speedup;
import bco.report.analysis.TimeToTarget;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.report.stats.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of the views of speedup. */
final class ScalingTables {
  private static final String MARKS =
      " Projected rows are simulated. Oversubscribed rows lacked a core for each rank, so their wall times give no speedup.";
  private static final int MOST_SERIES_TABLES = 12;
  static final Value NOT_REACHED = Value.instead("not reached");

  private ScalingTables() {}

  static Table putSpeedup(Table table, Speedup speedup) {
    return table
        .put(
            "Speedup is",
            switch (speedup.kind()) {
              case AT_LEAST -> "at least";
              case AT_MOST -> "at most";
              case ESTIMATE, UNKNOWN -> "";
            })
        .put("Speedup", speedup.value(), value -> Value.fixed(value, 2));
  }

  static Table equalQuality(List<ScalingPoint> points, Map<ScalingPoint, Series.Reached> byPoint) {
    Table table =
        new Table(
            "speedup-equal-quality",
            "Equal quality: the median time that the fastest sequential cell needs to reach the ranks' median result, over theirs. Loss is against one rank with the same limit."
                + marks(points));
    Map<InstanceData, Labels> labels = new HashMap<>();
    for (ScalingPoint point : points) {
      Series.Reached reached = requireNonNull(byPoint.get(point));
      putSpeedup(start(table, point), reached.speedup())
          .put("Quality", point.cell().shown(reached.quality()))
          .put("Loss (%)", Value.rounded(point.qualityLoss()))
          .put(
              "Sequential cell",
              labels
                  .computeIfAbsent(
                      point.instance(),
                      instance ->
                          new Labels(
                              instance.cells().stream()
                                  .filter(cell -> cell.setting().isSequential())
                                  .toList()))
                  .orAlgorithm(reached.against()));
    }
    return table;
  }

  static Table moreRanks(List<Series> all) {
    Table table =
        new Table(
            "more-ranks",
            "The most ranks against fewer, with the same limit for each rank, seed by seed on all instances. “Cannot tell” is no plateau: the interval says how large a gain may be hidden.");
    for (Series series : all) {
      series
          .againstFewerRanks()
          .forEach(
              (fewer, comparison) ->
                  table
                      .row()
                      .put("Strategy", series.name())
                      .put("Ranks", series.last().ranks())
                      .put("Against", fewer)
                      .put("Verdict", Phrases.inFull(comparison)));
    }
    return table;
  }

  static Table cooperation(List<Series> all) {
    Table table =
        new Table(
            "cooperation",
            "Whether cooperating beat the same ranks without exchanges, and one rank with all their processor time.");
    for (Series series : all) {
      for (Series.Step step : series.steps()) {
        table
            .row()
            .put("Strategy", series.name())
            .put("Ranks", step.ranks())
            .put(
                "Against independent ranks",
                step.againstIndependent().map(Phrases::inFull).orElse("not run"))
            .put(
                "Against one rank, same CPU time",
                step.againstEqualProcessorTime().map(Phrases::inFull).orElse("not run"));
      }
    }
    return table;
  }

  static Table fixedWork(List<ScalingPoint> points) {
    Table table =
        new Table(
            "speedup-fixed-work",
            "Fixed work: wall time against the sequential run with the same seeds. Work is the parallel run's moves over the sequential run's; a speedup means little unless that is near 1, and nothing without its loss of quality. Dividing a time limit gives an efficiency of 1 by construction."
                + marks(points));
    for (ScalingPoint point : points.stream().filter(ScalingPoint::dividesWork).toList()) {
      Interval speedup = point.wallSpeedup();
      start(table, point)
          .put("Sequential (s)", Value.rounded(point.baseline().mean(Measure.SECONDS)))
          .put("Parallel (s)", Value.rounded(point.cell().mean(Measure.SECONDS)))
          .put(
              "Work",
              Value.fixed(
                  point.cell().mean(Measure.MOVES) / point.baseline().mean(Measure.MOVES), 2))
          .put("Speedup", speedup, value -> Value.fixed(value, 2))
          .put("Efficiency", Value.fixed(speedup.estimate() / point.ranks(), 2))
          .put("Karp–Flatt", Value.fixed(point.serialFraction(speedup.estimate()), 3))
          .put("Quality loss (%)", Value.fixed(point.qualityLoss(), 3));
    }
    return table;
  }

  static Table timeToTarget(List<ScalingPoint> points) {
    Table table =
        new Table(
            "speedup-time-to-target",
            "Time to a target, against the longest sequential runs with the same parameters. The speedup is a ratio of mean times, and only a bound where runs of one side missed the target. The expected running time (ERT) is the time of all runs, failed ones in full, over the number that reached the target. Intervals are bootstrapped over seeds."
                + marks(points));
    for (ScalingPoint point : points) {
      TimeToTarget sequential = new TimeToTarget(point.longest(), point.target().value());
      TimeToTarget parallel = new TimeToTarget(point.cell(), point.target().value());
      putSpeedup(
              start(table, point).put("Target", point.cell().shown(point.target().value())),
              point.targetSpeedup())
          .put("Reached", parallel.successes())
          .put("Runs", point.cell().runs())
          .put(
              "Sequential ERT (s)",
              sequential.successes() == 0 ? NOT_REACHED : Value.rounded(sequential.expected()))
          .put("ERT (s)", parallel.expectedInterval(), Value::rounded)
          .put("Clock", point.cell().setting().countsCpuTime() ? "CPU" : "wall")
          .put("Target is", point.target().origin());
      if (parallel.successes() == 0) {
        table.put("ERT (s)", NOT_REACHED);
      }
    }
    return table;
  }

  static Table quality(List<ScalingPoint> points) {
    Table table =
        new Table(
            "quality-at-equal-time",
            "Quality against the sequential run with the same limit, and against one with as many times the limit as there are ranks, which is equal total CPU time. A positive gain is a better objective; it is paired by seed."
                + marks(points));
    for (ScalingPoint point : points.stream().filter(point -> !point.dividesWork()).toList()) {
      CellData cell = point.cell();
      start(table, point)
          .put("Mean", cell.shownRounded(cell.meanObjective()))
          .put("Sequential, same limit", cell.shownRounded(point.baseline().meanObjective()))
          .put("Gain, same limit", point.gainOver(point.baseline()), cell::shownRounded)
          .put(
              "Sequential, same CPU",
              cell.shownRounded(
                  point.longBaseline().map(CellData::meanObjective).orElse(Double.NaN)))
          .put(
              "Gain, same CPU",
              point.longBaseline().map(point::gainOver).orElse(Interval.NONE),
              cell::shownRounded);
    }
    return table;
  }

  /**
   * Returns a table for each series in the form of the dissertation's 6.1 to 6.6, where q = 1 is
   * the sequential run.
   */
  static List<Table> asInChapterSix(List<ScalingPoint> points) {
    Map<String, List<ScalingPoint>> bySeries =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    ScalingPoint::series, LinkedHashMap::new, Collectors.toList()));
    List<Table> tables = new ArrayList<>();
    for (List<ScalingPoint> series :
        bySeries.values().stream().limit(MOST_SERIES_TABLES).toList()) {
      Table table =
          new Table(
              "series-" + (tables.size() + 1) + "-" + series.get(0).cell().setting().strategyName(),
              series.get(0).series()
                  + " on q ranks, in the form of the dissertation's Tables 6.1 to 6.6; q = 1 is the sequential run."
                  + marks(series));
      for (CellData cell :
          series.stream()
              .flatMap(point -> Stream.of(point.baseline(), point.cell()))
              .distinct()
              .toList()) {
        table
            .row()
            .put("Instance", cell.setting().instance())
            .put("q", cell.setting().ranks())
            .put("Min", cell.shown(cell.goal().maximised() ? cell.worst() : cell.best()))
            .put("Max", cell.shown(cell.goal().maximised() ? cell.best() : cell.worst()))
            .put("Mean", cell.shownRounded(cell.meanObjective()))
            .put("Time to best (s)", Value.rounded(cell.meanSecondsToBest()))
            .put("Clock", cell.setting().countsCpuTime() ? "CPU" : "wall")
            .put("Wall time (s)", Value.rounded(cell.mean(Measure.SECONDS)))
            .put("Times are", cell.basis());
      }
      tables.add(table);
    }
    return tables;
  }

  private static Table start(Table table, ScalingPoint point) {
    return table
        .row()
        .put("Instance", point.instance().name())
        .put("Strategy", point.series())
        .put("Ranks", point.ranks())
        .put("Times are", point.basis());
  }

  private static String marks(List<ScalingPoint> points) {
    return points.stream().allMatch(point -> point.basis().equals("measured")) ? "" : MARKS;
  }
}
