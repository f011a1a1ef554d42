package bco.report.chapter;

import bco.report.analysis.Factors;
import bco.report.chart.HeatMap;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.page.Figure;
import bco.report.stats.Estimates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mean objective of one instance's cells over their first two numeric factors. */
record HeatMaps(InstanceData instance, List<CellData> cells, Factors factors, List<String> axes) {
  private static final int MOST_TILES = 8000;
  private static final int MOST_MAPS = 30;

  private List<CellData> onBothAxes() {
    return cells.stream()
        .filter(
            cell ->
                axes.stream()
                    .limit(2)
                    .allMatch(axis -> factors.levels(axis).contains(Factors.level(cell, axis))))
        .toList();
  }

  Optional<Figure> figure(String figureName, Set<String> bases) {
    if (axes.size() < 2 || onBothAxes().isEmpty()) {
      return Optional.empty();
    }
    String x = axes.get(0);
    String y = axes.get(1);
    List<String> others =
        Stream.concat(factors.named().stream(), factors.numeric().stream())
            .filter(factor -> !factor.equals(x) && !factor.equals(y))
            .toList();
    // Sorted, so that a row of panels shares its first factor.
    Map<String, List<CellData>> groups =
        new TreeMap<>(Comparator.comparing((String name) -> name.replaceAll("\\d{2,}", "~$0")));
    groups.putAll(Factors.groupBy(onBothAxes(), others));
    int room =
        Math.max(
            1,
            Math.min(
                MOST_MAPS, MOST_TILES / (factors.levels(x).size() * factors.levels(y).size())));
    Set<String> best =
        groups.entrySet().stream()
            .sorted(
                Comparator.comparing(group -> Factors.best(group.getValue()), Factors.BEST_FIRST))
            .limit(room)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    int sign = cells.get(0).sign();
    double[] means = cells.stream().mapToDouble(CellData::meanLoss).toArray();
    double low = Estimates.quantile(means, 0);
    double high =
        Estimates.quantile(means, 0.75) > low
            ? Estimates.quantile(means, 0.75)
            : Estimates.quantile(means, 1);
    List<HeatMap> maps = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          if (best.contains(name)) {
            double[][] values = new double[factors.levels(x).size()][factors.levels(y).size()];
            Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
            for (CellData cell : group) {
              values[factors.levels(x).indexOf(Factors.level(cell, x))][
                      factors.levels(y).indexOf(Factors.level(cell, y))] =
                  cell.meanObjective();
            }
            maps.add(
                new HeatMap(
                    name,
                    Factors.axisLabel(x),
                    factors.levels(x),
                    Factors.axisLabel(y),
                    factors.levels(y),
                    values,
                    instance.meanLabel(),
                    sign * low,
                    sign * (high > low ? high : low + 1)));
          }
        });
    int columns = maps.size() > 12 ? 5 : maps.size() == 4 ? 2 : Math.min(3, maps.size());
    String caption =
        "Mean objective over "
            + x
            + " and "
            + y
            + ", on "
            + instance.name()
            + ". Values beyond the scale share its darkest colour; white has no runs."
            + (maps.size() < groups.size()
                ? " Shown for the best " + maps.size() + " of " + groups.size() + " groups."
                : "");
    return Optional.of(
        new Figure(
            figureName,
            caption,
            bases,
            maps,
            columns,
            columns == 5 ? 175 : columns == 1 ? 400 : 280));
  }
}
