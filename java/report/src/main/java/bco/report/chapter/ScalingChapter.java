package bco.report.chapter;

import static java.util.Objects.requireNonNull;

import bco.report.analysis.Analysis;
import bco.report.analysis.ScalingPoint;
import bco.report.analysis.Series;
import bco.report.analysis.Speedup;
import bco.report.chart.Axis;
import bco.report.chart.Line;
import bco.report.chart.LinePlot;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.page.Block;
import bco.report.page.Chapter;
import bco.report.page.Figure;
import bco.report.page.Paragraph;
import bco.report.stats.Estimates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The views of speedup over ranks, instance by instance, and the dissertation's tables. */
public final class ScalingChapter {
  private static final int MOST_LINES = 10;

  private final Analysis analysis;
  private final List<Block> blocks = new ArrayList<>();

  private ScalingChapter(Analysis analysis) {
    this.analysis = analysis;
  }

  public static Chapter of(Analysis analysis) {
    return new Chapter(
        "Scaling", analysis.points().isEmpty() ? List.of() : new ScalingChapter(analysis).blocks());
  }

  private List<Block> blocks() {
    List<ScalingPoint> points = analysis.points();
    blocks.add(
        Paragraph.of(
            "Each view is against real sequential runs with the same seeds. The blackboard's master counts as a rank. "
                + Answer.basisOf(analysis, points.stream().map(ScalingPoint::cell).toList())));
    List<ScalingPoint> timed = points.stream().filter(analysis.reached()::containsKey).toList();
    addSpeedups(
        "speedup-equal-quality",
        "Speedup at equal quality over the best sequential run, with 95% intervals.",
        "Speedup at equal quality (×)",
        timed,
        point -> requireNonNull(analysis.reached().get(point)).speedup());
    blocks.add(ScalingTables.equalQuality(timed, analysis.reached()));
    List<Series> cooperative =
        analysis.series().stream()
            .filter(series -> series.cooperates() && series.last().ranks() > 1)
            .toList();
    blocks.add(ScalingTables.moreRanks(cooperative));
    blocks.add(ScalingTables.cooperation(cooperative));
    addFixedWork(points.stream().filter(ScalingPoint::dividesWork).toList());
    blocks.add(ScalingTables.fixedWork(points));
    addSpeedups(
        "speedup-time-to-target",
        "Speedup in mean time to the target, with 95% intervals. There is no point where runs of both sides missed it, or where wall times are oversubscribed.",
        "Speedup to the target (×)",
        points,
        ScalingPoint::targetSpeedup);
    blocks.add(ScalingTables.timeToTarget(points));
    addFigure(
        "quality-at-equal-time",
        "Mean objective at the same limit for each rank, with 95% intervals.",
        points.stream().filter(point -> !point.dividesWork()).toList(),
        this::quality,
        lines ->
            lines.stream().anyMatch(line -> line.kind() == Line.Kind.REFERENCE && line.look() == 1)
                ? " A strategy on the better side of the dash-dotted line does better than one processor with all ranks' time."
                : "");
    blocks.add(ScalingTables.quality(points));
    blocks.addAll(ScalingTables.asInChapterSix(points));
    return blocks;
  }

  /** Draws one instance's points; {@code series} has the names of all that the figure draws. */
  private interface Panels {
    List<LinePlot> of(InstanceData instance, List<ScalingPoint> points, List<String> series);
  }

  private void addSpeedups(
      String name,
      String caption,
      String label,
      List<ScalingPoint> points,
      Function<ScalingPoint, Speedup> speedup) {
    addFigure(
        name,
        caption,
        points,
        (instance, own, series) ->
            List.of(
                SpeedupPlot.of(
                    instance.name(),
                    label,
                    lines(
                        own,
                        series,
                        point -> SpeedupPlot.point(point.ranks(), speedup.apply(point))))),
        SpeedupPlot::legendOf);
  }

  private void addFixedWork(List<ScalingPoint> points) {
    addFigure(
        "speedup-fixed-work",
        "Speedup in wall time where ranks divide the work, each beside the quality that it costs. Dividing a time limit gives the ideal by construction. Oversubscribed runs have none.",
        points.stream().filter(point -> !point.oversubscribed()).toList(),
        (instance, own, series) ->
            List.of(
                SpeedupPlot.of(
                    instance.name(),
                    "Wall-time speedup (×)",
                    lines(
                        own,
                        series,
                        point -> new Line.Point(point.ranks(), point.wallSpeedup(), 0))),
                new LinePlot(
                    instance.name(),
                    ranksAxis(own),
                    Axis.linear("Loss of quality (%)"),
                    lines(
                        own, series, point -> Line.Point.at(point.ranks(), point.qualityLoss())))),
        lines -> "");
  }

  private void addFigure(
      String name,
      String caption,
      List<ScalingPoint> points,
      Panels panels,
      Function<List<Line>, String> onWhatIsDrawn) {
    List<String> all =
        points.stream()
            .sorted(Comparator.comparing(ScalingPoint::dividesWork))
            .map(ScalingPoint::series)
            .distinct()
            .toList();
    List<String> series = all.subList(0, Math.min(MOST_LINES, all.size()));
    List<LinePlot> plots = new ArrayList<>();
    for (InstanceData instance : analysis.illustrated()) {
      List<ScalingPoint> own =
          points.stream()
              .filter(point -> point.instance().equals(instance) && series.contains(point.series()))
              .toList();
      plots.addAll(own.isEmpty() ? List.of() : panels.of(instance, own, series));
    }
    String cut =
        series.size() < all.size()
            ? " Shown for " + series.size() + " of " + all.size() + " series; the table has all."
            : "";
    Figure.ofLines(
            name,
            caption
                + onWhatIsDrawn.apply(
                    plots.stream().flatMap(plot -> plot.lines().stream()).toList())
                + analysis.figureLimit()
                + cut,
            plots)
        .ifPresent(blocks::add);
  }

  /**
   * The lines of several baselines could not be told apart, so it draws those of the first series.
   */
  private List<LinePlot> quality(
      InstanceData instance, List<ScalingPoint> points, List<String> series) {
    List<Line> lines =
        new ArrayList<>(
            lines(
                points,
                series,
                point ->
                    new Line.Point(
                        point.ranks(), Estimates.meanInterval(point.cell().objectives()), 0)));
    CellData baseline = points.get(0).baseline();
    String mark =
        (points.stream().allMatch(point -> point.baseline().equals(baseline))
                ? ""
                : ", for " + points.get(0).series())
            + (baseline.setting().isProjected() ? " (projected)" : "");
    Map<Integer, Line.Point> equalCpu =
        new TreeMap<>(Map.of(1, Line.Point.at(1, baseline.meanObjective())));
    points.stream()
        .filter(point -> point.baseline().equals(baseline))
        .forEach(
            point ->
                point
                    .longBaseline()
                    .ifPresent(
                        cell ->
                            equalCpu.put(
                                point.ranks(),
                                Line.Point.at(point.ranks(), cell.meanObjective()))));
    lines.add(
        new Line(
            "sequential, same limit" + mark,
            0,
            Line.Kind.REFERENCE,
            List.of(
                Line.Point.at(1, baseline.meanObjective()),
                Line.Point.at(mostRanks(points), baseline.meanObjective()))));
    if (equalCpu.size() > 1) {
      lines.add(
          new Line(
              "sequential, same total CPU time" + mark,
              1,
              Line.Kind.REFERENCE,
              List.copyOf(equalCpu.values())));
    }
    return List.of(
        new LinePlot(instance.name(), ranksAxis(points), Axis.linear(instance.meanLabel()), lines));
  }

  private static List<Line> lines(
      List<ScalingPoint> points, List<String> series, Function<ScalingPoint, Line.Point> value) {
    Map<List<String>, List<Line.Point>> bySeriesAndBasis =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> List.of(point.series(), point.basis()),
                    LinkedHashMap::new,
                    Collectors.mapping(value, Collectors.toList())));
    return bySeriesAndBasis.entrySet().stream()
        .map(
            line ->
                Line.marked(
                    line.getKey().get(0),
                    series.indexOf(line.getKey().get(0)),
                    line.getKey().get(1),
                    line.getValue()))
        .toList();
  }

  private static int mostRanks(List<ScalingPoint> points) {
    return points.stream().mapToInt(ScalingPoint::ranks).max().orElse(1);
  }

  private static Axis ranksAxis(List<ScalingPoint> points) {
    return SpeedupPlot.ranksAxis(mostRanks(points));
  }
}
