package bco.report.chapter;

import bco.kernel.problem.Words;
import bco.parallel.measure.Activity;
import bco.report.analysis.Analysis;
import bco.report.analysis.Contest;
import bco.report.analysis.Factors;
import bco.report.analysis.ScalingPoint;
import bco.report.analysis.TimeToTarget;
import bco.report.chart.Axis;
import bco.report.chart.BarPlot;
import bco.report.chart.Line;
import bco.report.chart.LinePlot;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.page.Block;
import bco.report.page.Chapter;
import bco.report.page.Figure;
import bco.report.page.Table;
import bco.report.page.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How configurations go over time and, for parallel ones, what they send and where their time goes.
 */
public final class TopologyChapter {
  private static final int MOST_LINES = 8;
  private static final int MOST_BARS = 30;

  private final Analysis analysis;
  private final Map<InstanceData, List<CellData>> featured = new LinkedHashMap<>();
  private final List<String> looks = new ArrayList<>();
  private final Map<CellData, String> names = new HashMap<>();

  private TopologyChapter(Analysis analysis) {
    this.analysis = analysis;
    for (InstanceData instance : analysis.illustrated()) {
      List<CellData> cells = featuredOn(instance);
      featured.put(instance, cells);
      Labels labels =
          new Labels(Stream.concat(cells.stream(), analysis.askedOn(instance).stream()).toList());
      cells.forEach(cell -> names.put(cell, labels.orAlgorithm(cell)));
      cells.stream().map(names::get).filter(name -> !looks.contains(name)).forEach(looks::add);
    }
  }

  public static Chapter of(Analysis analysis) {
    List<CellData> parallel =
        analysis.asked().values().stream()
            .flatMap(List::stream)
            .filter(cell -> cell.setting().ranks() > 1)
            .toList();
    TopologyChapter chapter = new TopologyChapter(analysis);
    List<Block> blocks = new ArrayList<>(chapter.overTime());
    if (!parallel.isEmpty()) {
      blocks.add(chapter.traffic());
      chapter.shares().ifPresent(blocks::add);
      chapter.percentiles().ifPresent(blocks::add);
    }
    return new Chapter(parallel.isEmpty() ? "Convergence" : "Topologies", blocks);
  }

  /**
   * Takes the most ranks at which times mean something, with its baseline; or else the best cells.
   */
  private List<CellData> featuredOn(InstanceData instance) {
    List<CellData> asked = analysis.askedOn(instance);
    List<CellData> usable =
        asked.stream().filter(cell -> Contest.haveComparableTimes(List.of(cell))).toList();
    int ranks =
        (usable.stream().anyMatch(cell -> cell.setting().ranks() > 1) ? usable : asked)
            .stream().mapToInt(cell -> cell.setting().ranks()).max().orElse(1);
    List<CellData> best =
        asked.stream()
            .filter(cell -> cell.setting().ranks() == ranks)
            .sorted(Factors.BEST_FIRST)
            .limit(MOST_LINES)
            .toList();
    Stream<CellData> baseline =
        analysis.points().stream()
            .filter(point -> best.contains(point.cell()))
            .map(ScalingPoint::baseline)
            .limit(1);
    return Stream.concat(asked.stream().filter(best::contains), baseline).distinct().toList();
  }

  private List<Block> overTime() {
    List<Block> blocks = new ArrayList<>();
    Figure.ofLines(
            "best-over-time",
            "The median run's best value over time, for up to "
                + MOST_LINES
                + " of the best configurations. A curve ends where the median run reaches the reference."
                + analysis.figureLimit(),
            panels(
                (instance, cells) -> {
                  boolean logarithmic =
                      instance.goal().value(instance.reference()) > 0
                          && cells.stream()
                              .anyMatch(
                                  cell ->
                                      Arrays.stream(cell.trace(0).costs())
                                          .anyMatch(value -> value > instance.reference()));
                  Axis y =
                      logarithmic
                          ? Axis.log(
                              (instance.goal().maximised() ? "Below " : "Above ")
                                  + instance.valueInWords(instance.reference())
                                  + " (%)")
                          : Axis.linear("Objective");
                  return new LinePlot(
                      instance.name(),
                      timeAxis(cells),
                      y,
                      lines(
                          cells,
                          cell ->
                              cell.hasTraces()
                                  ? Curves.bestOverTime(
                                      cell, logarithmic ? instance::errorPercent : value -> value)
                                  : List.of()));
                }))
        .ifPresent(blocks::add);
    Figure.ofLines(
            "run-time-distribution",
            "Run-time distributions: the share of runs that have reached the value in the panel's title. A configuration that never reached it has no curve."
                + analysis.figureLimit(),
            panels(
                (instance, cells) -> {
                  long target = cells.stream().mapToLong(CellData::median).max().orElse(0);
                  return new LinePlot(
                      instance.name() + ", to " + instance.goal().show(target),
                      timeAxis(cells),
                      Axis.fromZero("Runs (%)"),
                      lines(
                          cells,
                          cell ->
                              cell.hasTraces()
                                  ? Curves.distribution(
                                      new TimeToTarget(cell, target).hitTimes(), cell.runs())
                                  : List.of()));
                }))
        .ifPresent(blocks::add);
    Figure.ofLines(
            "run-length-distribution",
            "Run-length distributions: the share of runs that have found their final value by an iteration of the finding rank."
                + analysis.figureLimit(),
            panels(
                (instance, cells) ->
                    new LinePlot(
                        instance.name(),
                        Axis.log("Iteration"),
                        Axis.fromZero("Runs (%)"),
                        lines(
                            cells,
                            cell ->
                                Curves.distribution(
                                    Arrays.stream(cell.values(Measure.ITERATION_OF_BEST))
                                        .sorted()
                                        .toArray(),
                                    cell.runs())))))
        .ifPresent(blocks::add);
    return blocks;
  }

  private Table traffic() {
    Table table =
        new Table(
            "traffic",
            "Messages and bytes in a mean run, and the shares of all ranks' time. Communicating includes looking for messages. The blackboard's master waits by design.");
    for (InstanceData instance : analysis.instances()) {
      Labels labels = new Labels(analysis.askedOn(instance), "ranks");
      for (CellData cell :
          analysis.askedOn(instance).stream().filter(cell -> cell.setting().ranks() > 1).toList()) {
        double[] shares = shares(cell);
        table
            .row()
            .put("Instance", instance.name())
            .put(
                "Configuration",
                labels.of(cell).isEmpty() ? cell.setting().strategyName() : labels.of(cell))
            .put("Ranks", cell.setting().ranks())
            .put("Times are", cell.basis())
            .put("Messages", Value.rounded(cell.mean(Measure.MESSAGES)))
            .put("Bytes", Value.rounded(cell.mean(Measure.MESSAGE_BYTES)))
            .put("Searching (%)", Value.fixed(shares[0], 1))
            .put("Communicating (%)", Value.fixed(shares[1], 1))
            .put("Waiting (%)", Value.fixed(shares[2], 1));
      }
    }
    return table;
  }

  private Optional<Figure> shares() {
    InstanceData instance = analysis.instances().get(0);
    List<CellData> parallel =
        analysis.askedOn(instance).stream()
            .filter(cell -> cell.setting().ranks() > 1 && Double.isFinite(shares(cell)[0]))
            .toList();
    List<CellData> cells =
        parallel.size() <= MOST_BARS
            ? parallel
            : parallel.stream().filter(names::containsKey).toList();
    List<BarPlot.Bar> bars = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      double[] shares = shares(cells.get(row));
      for (int kind = 0; kind < shares.length; kind++) {
        double from = Arrays.stream(shares, 0, kind).sum();
        bars.add(new BarPlot.Bar(row, from, from + shares[kind], 0.7, kind));
      }
    }
    Labels labels = new Labels(parallel);
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Figure.ofBars(
                "time-shares",
                "Where all ranks' time goes, on " + instance.name() + ".",
                cells.stream().map(CellData::basis).collect(Collectors.toSet()),
                new BarPlot(
                    "",
                    Axis.fromZero("Share of time (%)"),
                    "",
                    cells.stream().map(labels::marked).toList(),
                    bars,
                    List.of("searching", "communicating", "waiting"))));
  }

  private Optional<Figure> percentiles() {
    InstanceData instance = analysis.instances().get(0);
    List<CellData> cells = featured.getOrDefault(instance, List.of());
    return Figure.ofLines(
        "percentiles",
        "Percentiles of durations over all ranks and runs, on "
            + instance.name()
            + ". The histograms are in histograms/*.hlog.",
        Arrays.stream(Activity.values())
            .map(
                activity ->
                    Curves.percentilePlot(
                        Words.label(activity),
                        lines(
                            cells,
                            cell ->
                                Optional.ofNullable(cell.histograms().get(activity))
                                    .map(Curves::percentiles)
                                    .orElse(List.of()))))
            .toList());
  }

  private static double[] shares(CellData cell) {
    double[] seconds = {
      cell.seconds(Activity.ITERATION),
      cell.seconds(Activity.SEND) + cell.seconds(Activity.RECEIVE),
      cell.seconds(Activity.WAIT)
    };
    return Arrays.stream(seconds).map(part -> 100 * part / Arrays.stream(seconds).sum()).toArray();
  }

  private static Axis timeAxis(List<CellData> cells) {
    return Axis.log(
        cells.stream().allMatch(cell -> cell.setting().countsCpuTime())
            ? "CPU time of a rank (s)"
            : "Time (s)");
  }

  private List<LinePlot> panels(BiFunction<InstanceData, List<CellData>, LinePlot> panel) {
    return featured.entrySet().stream()
        .map(entry -> panel.apply(entry.getKey(), entry.getValue()))
        .toList();
  }

  private List<Line> lines(List<CellData> cells, Function<CellData, List<Line.Point>> curve) {
    return cells.stream()
        .map(
            cell ->
                Line.marked(
                    names.getOrDefault(cell, ""),
                    looks.indexOf(names.get(cell)),
                    cell.basis(),
                    curve.apply(cell)))
        .toList();
  }
}
