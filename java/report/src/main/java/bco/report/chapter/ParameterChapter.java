package bco.report.chapter;

import bco.kernel.colony.RecruitmentCounts;
import bco.report.analysis.Analysis;
import bco.report.analysis.Factors;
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
import bco.report.page.Paragraph;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import bco.solver.input.RunOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How results depend on the colony's parameters, as in the dissertation's Chapter 8. */
public final class ParameterChapter {
  private static final List<String> OF_THE_LAYOUT = RunOption.names(RunOption.Kind.LAYOUT);
  private static final int INSTANCES_IN_FIGURES = 2;
  private static final int MOST_PANELS = 6;
  private static final int MOST_LINES = 10;
  private static final int MOST_BOXES = 40;

  private final InstanceData instance;
  private final List<CellData> cells;
  private final Factors factors;
  private final List<String> axes;
  private final String suffix;

  private ParameterChapter(InstanceData instance, List<CellData> cells, String suffix) {
    this.instance = instance;
    this.cells = cells;
    this.suffix = suffix;
    factors = new Factors(cells);
    axes = factors.numeric().stream().filter(factor -> !OF_THE_LAYOUT.contains(factor)).toList();
  }

  public static Chapter of(Analysis analysis) {
    List<Block> blocks = new ArrayList<>();
    Table extremes =
        new Table(
            "best-and-worst",
            "The best and the worst cell of each group, as in the dissertation's Table 8.6. Iteration and time are those of a run's first hit of its final value.");
    Table recruitment =
        new Table(
            "recruitment",
            "Recruitment dynamics (§8.8): the mean number of loyal bees in a backward pass, and the shares of passes in which all evaluations were equal, or all bees stayed loyal although they were not.");
    int illustrated = 0;
    for (InstanceData instance : analysis.instances()) {
      ParameterChapter part =
          new ParameterChapter(
              instance,
              analysis.askedOn(instance),
              illustrated == 0 ? "" : "-" + (illustrated + 1));
      if (part.variesParameters()) {
        blocks.addAll(illustrated++ < INSTANCES_IN_FIGURES ? part.figures() : List.of());
        part.addExtremes(extremes);
        part.addRecruitment(recruitment);
      }
    }
    if (illustrated > INSTANCES_IN_FIGURES) {
      blocks.add(
          Paragraph.of(
              "The figures are for the first "
                  + INSTANCES_IN_FIGURES
                  + " of "
                  + illustrated
                  + " instances; the tables cover all."));
    }
    blocks.addAll(List.of(extremes, recruitment));
    return new Chapter("Parameters", blocks);
  }

  private boolean variesParameters() {
    return Stream.concat(axes.stream(), factors.named().stream())
            .anyMatch(
                factor -> !OF_THE_LAYOUT.contains(factor) && !RunOption.LIMITS.contains(factor))
        || !axes.isEmpty();
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    new HeatMaps(instance, cells, factors, axes)
        .figure("heat-maps" + suffix, bases())
        .ifPresent(figures::add);
    if (!axes.isEmpty()) {
      profiles(
              "profiles",
              "Mean objective over "
                  + axes.get(0)
                  + ", on "
                  + instance.name()
                  + ". Each point is the best cell over any other factors.",
              Axis.linear(instance.meanLabel()),
              group -> Factors.best(group).meanObjective())
          .ifPresent(figures::add);
      profiles(
              "recruiters",
              "Loyal bees in a mean backward pass (§8.8), on "
                  + instance.name()
                  + ", in the largest colonies.",
              Axis.fromZero("Recruiters"),
              group ->
                  group.stream()
                      .mapToDouble(cell -> perPass(cell, RecruitmentCounts::recruiters))
                      .filter(Double::isFinite)
                      .max()
                      .orElse(Double.NaN))
          .ifPresent(figures::add);
    }
    figures.add(boxes());
    return figures;
  }

  /**
   * Draws a line for each level of the first named factor, and a panel for each combination of the
   * rest.
   */
  private Optional<Figure> profiles(
      String name, String caption, Axis y, ToDoubleFunction<List<CellData>> value) {
    String x = axes.get(0);
    List<String> named =
        factors.named().stream()
            .sorted(Comparator.comparing(factor -> !factor.equals("loyalty")))
            .toList();
    List<String> byLine = named.stream().limit(1).toList();
    List<String> looks = List.copyOf(Factors.groupBy(cells, byLine).keySet());
    List<LinePlot> panels =
        Factors.groupBy(cells, named.stream().skip(1).toList()).entrySet().stream()
            .limit(MOST_PANELS)
            .map(
                panel -> {
                  List<Line> lines =
                      Factors.groupBy(panel.getValue(), byLine).entrySet().stream()
                          .limit(MOST_LINES)
                          .map(
                              line -> {
                                Map<String, List<CellData>> byLevel =
                                    line.getValue().stream()
                                        .collect(
                                            Collectors.groupingBy(cell -> Factors.level(cell, x)));
                                List<Line.Point> points =
                                    factors.levels(x).stream()
                                        .filter(byLevel::containsKey)
                                        .map(
                                            level ->
                                                Line.Point.at(
                                                    Double.parseDouble(level),
                                                    value.applyAsDouble(
                                                        byLevel.getOrDefault(level, List.of()))))
                                        .toList();
                                String basis =
                                    line.getValue().stream()
                                        .map(CellData::basis)
                                        .max(Comparator.naturalOrder())
                                        .orElseThrow();
                                return Line.marked(
                                    line.getKey().isEmpty()
                                        ? cells.get(0).setting().algorithm()
                                        : line.getKey(),
                                    looks.indexOf(line.getKey()),
                                    basis,
                                    points);
                              })
                          .toList();
                  return new LinePlot(
                      panel.getKey(),
                      new Axis(
                          Factors.axisLabel(x),
                          factors.levels(x).stream().allMatch(level -> level.matches("\\d+"))
                              ? Axis.Scale.WHOLE
                              : Axis.Scale.LINEAR),
                      y,
                      lines);
                })
            .filter(panel -> panel.lines().stream().anyMatch(line -> line.points().size() > 1))
            .toList();
    return Figure.ofLines(name + suffix, caption, panels);
  }

  private Figure boxes() {
    Collection<List<CellData>> groups = Factors.groupBy(cells, factors.named()).values();
    boolean all = cells.size() <= MOST_BOXES || groups.size() == 1;
    List<CellData> shown =
        (all ? cells.stream() : groups.stream().map(Factors::best))
            .sorted(Factors.BEST_FIRST)
            .limit(MOST_BOXES)
            .toList();
    List<BarPlot.Bar> bars =
        IntStream.range(0, shown.size())
            .boxed()
            .flatMap(row -> BarPlot.box(row, shown.get(row).objectives()).stream())
            .toList();
    String caption =
        "The runs' objectives on "
            + instance.name()
            + (all ? "" : ", for the best cell of each group")
            + ": median, quartiles, and whiskers to the extremes.";
    return Figure.ofBars(
        "box-plots" + suffix,
        caption,
        bases(),
        new BarPlot(
            "",
            Axis.linear("Objective"),
            "",
            shown.stream().map(new Labels(cells)::marked).toList(),
            bars,
            List.of()));
  }

  private void addExtremes(Table table) {
    Labels labels = new Labels(cells, factors.named().toArray(String[]::new));
    Map<String, List<CellData>> groups =
        Factors.groupBy(cells, factors.numeric().isEmpty() ? List.of() : factors.named());
    groups.forEach(
        (name, group) -> {
          for (boolean best : new boolean[] {true, false}) {
            CellData cell = best ? Factors.best(group) : Collections.max(group, Factors.BEST_FIRST);
            table
                .row()
                .put("Instance", instance.name())
                .put("Group", name)
                .put("Cell", best ? "best" : "worst")
                .put("Setting", (factors.numeric().isEmpty() ? new Labels(cells) : labels).of(cell))
                .put("Mean", cell.shownRounded(cell.meanObjective()))
                .put(
                    "Range",
                    Value.exact(
                        cell.goal()
                            .decimal(cell.worst())
                            .subtract(cell.goal().decimal(cell.best()))
                            .abs()))
                .put("Iteration", Value.rounded(cell.mean(Measure.ITERATION_OF_BEST)))
                .put(
                    "Iteration s.d.",
                    Value.rounded(Estimates.deviation(cell.values(Measure.ITERATION_OF_BEST))))
                .put("Time (s)", Value.rounded(cell.mean(Measure.SECONDS_TO_BEST)))
                .put(
                    "Time s.d. (s)",
                    Value.rounded(Estimates.deviation(cell.values(Measure.SECONDS_TO_BEST))))
                .put("Whole run (s)", Value.rounded(cell.mean(Measure.SECONDS)))
                .put("Times are", cell.basis());
          }
        });
  }

  private void addRecruitment(Table table) {
    Labels labels = new Labels(cells);
    for (CellData cell :
        cells.stream().filter(cell -> cell.recruitment().backwardPasses() > 0).toList()) {
      table
          .row()
          .put("Instance", instance.name())
          .put("Configuration", labels.marked(cell))
          .put("Recruiters", Value.fixed(perPass(cell, RecruitmentCounts::recruiters), 2))
          .put("All equal (%)", Value.fixed(100 * perPass(cell, RecruitmentCounts::allEqual), 1))
          .put("All loyal (%)", Value.fixed(100 * perPass(cell, RecruitmentCounts::allLoyal), 1));
    }
  }

  private static double perPass(CellData cell, ToLongFunction<RecruitmentCounts> count) {
    return (double) count.applyAsLong(cell.recruitment())
        / (double) cell.recruitment().backwardPasses();
  }

  private Set<String> bases() {
    return cells.stream().map(CellData::basis).collect(Collectors.toSet());
  }
}
