package bco.report.chapter;

import bco.report.analysis.Analysis;
import bco.report.analysis.Configuration;
import bco.report.analysis.Contest;
import bco.report.analysis.Headline;
import bco.report.analysis.Ranking;
import bco.report.analysis.Series;
import bco.report.chart.Axis;
import bco.report.chart.BarPlot;
import bco.report.chart.Line;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.page.Block;
import bco.report.page.Figure;
import bco.report.page.Table;
import bco.report.page.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one figure and the one table that stand beside the answer. */
public final class FirstScreen {
  private static final int MOST_ROWS = 5;
  private static final int MOST_LINES = 8;
  private static final int HEIGHT = 310;

  private FirstScreen() {}

  public static List<Block> of(Analysis analysis) {
    Ranking ranking = analysis.ranking();
    return analysis
        .headline()
        .map(headline -> List.<Block>of(speedups(analysis, headline), topologies(headline)))
        .orElseGet(
            () ->
                ranking.places().isEmpty()
                    ? List.of()
                    : List.of(errors(ranking), standings(ranking, "leaders", MOST_ROWS)));
  }

  private static Figure speedups(Analysis analysis, Headline headline) {
    List<Series> drawn =
        Stream.concat(headline.compared().stream(), headline.drawn().stream())
            .distinct()
            .limit(MOST_LINES)
            .toList();
    List<Line> lines =
        IntStream.range(0, drawn.size())
            .mapToObj(
                look ->
                    new Line(
                        drawn.get(look).name(),
                        look,
                        drawn.get(look).setting().isProjected()
                            ? Line.Kind.PROJECTED
                            : Line.Kind.MEASURED,
                        drawn.get(look).steps().stream()
                            .map(step -> SpeedupPlot.point(step.ranks(), step.pooled()))
                            .toList()))
            .toList();
    int instances = headline.ranking().instances().size();
    String caption =
        "Speedup at equal quality over the best sequential run"
            + (instances > 1 ? ": the geometric mean over " + instances + " instances" : "")
            + ", with 95% intervals."
            + SpeedupPlot.legendOf(lines)
            + (drawn.size() < analysis.series().size()
                ? " Scaling has all " + analysis.series().size() + " series."
                : "");
    return Figure.ofLines(
            "headline", caption, List.of(SpeedupPlot.of("", "Speedup at equal quality (×)", lines)))
        .orElseThrow()
        .beside(HEIGHT);
  }

  private static Table topologies(Headline headline) {
    List<InstanceData> instances = headline.ranking().instances();
    int count = headline.compared().size();
    Table table =
        new Table(
            "headline",
            (count > MOST_ROWS ? "The first " + MOST_ROWS + " of " + count + " series on " : "On ")
                + headline.ranks()
                + " ranks. Loss is against one rank with the same limit, so a negative one is a gain.");
    for (Ranking.Place place : headline.ranking().places().stream().limit(MOST_ROWS).toList()) {
      Series.Step step = headline.compared().get(table.size()).last();
      table.row().put("Topology", place.configuration().name());
      ScalingTables.putSpeedup(table, step.pooled())
          .put(errorColumn(instances), Value.rounded(place.configuration().error(instances)))
          .put("Loss (%)", Value.rounded(step.qualityLoss()));
      if (count > 1) {
        table.put("Standing", standing(place, headline.ranking()));
      }
      step.againstIndependent()
          .ifPresent(
              comparison -> table.put("Against independent ranks", Phrases.verdict(comparison)));
      step.againstEqualProcessorTime()
          .ifPresent(
              comparison ->
                  table.put("Against one rank, same CPU time", Phrases.verdict(comparison)));
    }
    return table;
  }

  private static Figure errors(Ranking ranking) {
    List<Configuration> shown =
        ranking.places().stream().limit(MOST_LINES).map(Ranking.Place::configuration).toList();
    List<InstanceData> instances = ranking.instances();
    List<CellData> cells =
        shown.stream().flatMap(each -> instances.stream().map(each::on)).toList();
    boolean byTime =
        shown.stream().allMatch(each -> each.error(instances) == 0)
            && Contest.haveComparableTimes(cells);
    boolean inPercent = InstanceData.allowPercent(instances);
    List<BarPlot.Bar> bars = new ArrayList<>();
    for (int row = 0; row < shown.size(); row++) {
      Configuration each = shown.get(row);
      bars.addAll(
          BarPlot.box(
              row,
              instances.stream()
                  .flatMapToDouble(
                      instance ->
                          byTime
                              ? IntStream.range(0, each.on(instance).runs())
                                  .mapToDouble(each.on(instance)::secondsToBest)
                              : Arrays.stream(each.on(instance).objectives())
                                  .map(inPercent ? instance::errorPercent : instance::error))
                  .toArray()));
    }
    BarPlot plot =
        new BarPlot(
            "",
            Axis.linear(byTime ? "Time to the best value (s)" : inPercent ? "Error (%)" : "Error"),
            "",
            shown.stream().map(Configuration::name).toList(),
            bars,
            List.of());
    return Figure.ofBars(
            "headline",
            "All runs"
                + (shown.size() < ranking.places().size() ? " of the first " + shown.size() : "")
                + ": median, quartiles and extremes.",
            cells.stream().map(CellData::basis).collect(Collectors.toSet()),
            plot)
        .beside(plot.height());
  }

  static Table standings(Ranking ranking, String name, int mostRows) {
    int count = ranking.places().size();
    Table table =
        new Table(
            name,
            (count > mostRows
                    ? "The first " + mostRows + " of " + count + " configurations"
                    : "Configurations")
                + " by their mean rank over all runs. Errors are from the optimum, or else from the best value found.");
    for (Ranking.Place place : ranking.places().stream().limit(mostRows).toList()) {
      table
          .row()
          .put("Configuration", place.configuration().name())
          .put("Mean rank", Value.fixed(place.meanRank(), 2))
          .put(
              errorColumn(ranking.instances()),
              Value.rounded(place.configuration().error(ranking.instances())));
      if (count > 1) {
        table
            .put("Standing", standing(place, ranking))
            .put(
                "The first against it", table.size() == 1 ? "" : Phrases.inFull(place.withFirst()));
      }
    }
    return table;
  }

  private static String standing(Ranking.Place place, Ranking ranking) {
    return place.isBeaten()
        ? "beaten"
        : ranking.places().stream().skip(1).allMatch(Ranking.Place::isBeaten)
            ? "best"
            : "not beaten";
  }

  private static String errorColumn(List<InstanceData> instances) {
    return InstanceData.allowPercent(instances) ? "Mean error (%)" : "Mean error";
  }
}
