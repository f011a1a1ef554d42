package bco.report.chapter;

import bco.report.analysis.Analysis;
import bco.report.analysis.ScalingPoint;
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
import bco.report.stats.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The three views of speedup over ranks, and the dissertation's tables. */
public final class ScalingChapter {
  private static final int LINEAR_UP_TO_RANKS = 64;
  private static final int MOST_LINES = 10;

  private final Analysis analysis;
  private final List<String> series;

  private ScalingChapter(Analysis analysis) {
    this.analysis = analysis;
    series = analysis.points().stream().map(ScalingPoint::series).distinct().toList();
  }

  public static Chapter of(Analysis analysis) {
    return new Chapter(
        "Scaling", analysis.points().isEmpty() ? List.of() : new ScalingChapter(analysis).blocks());
  }

  private List<Block> blocks() {
    List<ScalingPoint> points = analysis.points();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Paragraph.of(
            "Parallel search is another algorithm than sequential search, so there are three views. Each is against real sequential runs with the same seeds. The blackboard's master counts as a rank."));
    figure(
            "speedup-fixed-work",
            "Speedup at fixed work, with 95% bootstrap intervals. Oversubscribed runs have none.",
            (instance, own) ->
                speedups(
                    instance,
                    own.stream().filter(ScalingPoint::dividesWork).toList(),
                    "Wall-time speedup (×)",
                    ScalingPoint::wallSpeedup))
        .ifPresent(blocks::add);
    blocks.add(ScalingTables.fixedWork(points));
    figure(
            "speedup-time-to-target",
            "Speedup in expected running time to the target, with 95% bootstrap intervals. There is no point where a side never reached it, or where wall times are oversubscribed.",
            (instance, own) ->
                speedups(instance, own, "Speedup to the target (×)", ScalingPoint::targetSpeedup))
        .ifPresent(blocks::add);
    blocks.add(ScalingTables.timeToTarget(points));
    figure(
            "quality-at-equal-time",
            "Mean objective at the same limit for each rank, with 95% intervals. A strategy on the better side of the dash-dotted line does better than one processor with all ranks' time.",
            this::quality)
        .ifPresent(blocks::add);
    blocks.add(ScalingTables.quality(points));
    blocks.addAll(ScalingTables.asInChapterSix(points));
    return blocks;
  }

  private Optional<Figure> figure(
      String name, String caption, BiFunction<InstanceData, List<ScalingPoint>, LinePlot> panel) {
    String cut =
        series.size() > MOST_LINES
            ? " Shown for the first " + MOST_LINES + " of " + series.size() + " series."
            : "";
    return Figure.ofLines(
        name,
        caption + analysis.figureLimit() + cut,
        analysis.illustrated().stream()
            .map(
                instance ->
                    panel.apply(
                        instance,
                        analysis.points().stream()
                            .filter(point -> point.instance().equals(instance))
                            .toList()))
            .toList());
  }

  private LinePlot speedups(
      InstanceData instance,
      List<ScalingPoint> points,
      String label,
      Function<ScalingPoint, Interval> speedup) {
    List<ScalingPoint> shown =
        points.stream().filter(point -> speedup.apply(point).exists()).toList();
    int most = mostRanks(shown);
    List<Line> lines = new ArrayList<>(lines(shown, speedup));
    lines.add(
        new Line(
            "ideal",
            0,
            Line.Kind.REFERENCE,
            List.of(Line.Point.at(1, 1), Line.Point.at(most, most))));
    return new LinePlot(
        instance.name(),
        ranksAxis(most),
        most > LINEAR_UP_TO_RANKS ? Axis.log(label) : Axis.fromZero(label),
        lines);
  }

  private LinePlot quality(InstanceData instance, List<ScalingPoint> all) {
    List<ScalingPoint> points = all.stream().filter(point -> !point.dividesWork()).toList();
    List<Line> lines =
        new ArrayList<>(lines(points, point -> Estimates.meanInterval(point.cell().objectives())));
    Map<CellData, List<ScalingPoint>> byBaseline =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    ScalingPoint::baseline, LinkedHashMap::new, Collectors.toList()));
    // The lines of several baselines could not be told apart; the table has them all.
    if (byBaseline.size() == 1) {
      CellData baseline = points.get(0).baseline();
      String mark = baseline.setting().isProjected() ? " (projected)" : "";
      Map<Integer, Line.Point> equalCpu =
          new TreeMap<>(Map.of(1, Line.Point.at(1, baseline.meanObjective())));
      points.forEach(
          point ->
              point
                  .longBaseline()
                  .ifPresent(
                      cell ->
                          equalCpu.put(
                              point.ranks(), Line.Point.at(point.ranks(), cell.meanObjective()))));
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
    }
    return new LinePlot(
        instance.name(), ranksAxis(mostRanks(points)), Axis.linear(instance.meanLabel()), lines);
  }

  private List<Line> lines(List<ScalingPoint> points, Function<ScalingPoint, Interval> value) {
    Map<List<String>, List<Line.Point>> bySeriesAndBasis =
        points.stream()
            .filter(point -> series.indexOf(point.series()) < MOST_LINES)
            .collect(
                Collectors.groupingBy(
                    point -> List.of(point.series(), point.basis()),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        point -> new Line.Point(point.ranks(), value.apply(point)),
                        Collectors.toList())));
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

  private static Axis ranksAxis(int most) {
    return new Axis("Ranks", most > LINEAR_UP_TO_RANKS ? Axis.Scale.LOG : Axis.Scale.WHOLE);
  }
}
