package bco.report;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.stats.ManyComparisons;
import bco.report.stats.RankTests;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Configurations that ran on every instance, ranked on each, best first.
 *
 * @param values by configuration and then by instance: mean errors in percent, or mean times to
 *     best
 */
@SuppressWarnings("ArrayRecordComponent")
record League(
    List<String> names,
    boolean byTime,
    double[][] values,
    double[] meanRanks,
    Set<String> bases,
    Map<String, Double> meanMoves) {
  private static final int MOST_CONFIGURATIONS = 30;

  static Optional<League> of(Map<InstanceData, List<CellData>> asked) {
    // Labels name only what varies within an instance, so limits that scale with size still match.
    List<InstanceData> instances =
        asked.keySet().stream()
            .filter(instance -> asked.getOrDefault(instance, List.of()).size() > 1)
            .toList();
    Map<String, List<CellData>> byName = new LinkedHashMap<>();
    for (InstanceData instance : instances) {
      List<CellData> cells = asked.getOrDefault(instance, List.of());
      Labels labels = new Labels(cells);
      cells.forEach(
          cell ->
              byName.computeIfAbsent(labels.marked(cell), absent -> new ArrayList<>()).add(cell));
    }
    byName.values().removeIf(cells -> cells.size() != instances.size());
    if (instances.size() < 2 || byName.size() < 2) {
      return Optional.empty();
    }
    List<List<CellData>> rows = List.copyOf(byName.values());
    boolean byTime =
        rows.stream()
                .allMatch(
                    row ->
                        IntStream.range(0, row.size())
                            .allMatch(i -> row.get(i).worst() == instances.get(i).reference()))
            && Contest.haveComparableTimes(rows.stream().flatMap(List::stream).toList());
    double[][] values =
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToDouble(
                            i ->
                                byTime
                                    ? row.get(i).meanSecondsToBest()
                                    : error(instances.get(i), row.get(i)))
                        .toArray())
            .toArray(double[][]::new);
    Map<String, Double> meanMoves = new HashMap<>();
    byName.forEach(
        (name, cells) ->
            meanMoves.put(
                name,
                cells.stream()
                    .mapToDouble(cell -> cell.mean(Measure.MOVES))
                    .average()
                    .orElseThrow()));
    Set<String> bases =
        rows.stream().flatMap(List::stream).map(CellData::basis).collect(Collectors.toSet());
    return Optional.of(
        new League(
                List.copyOf(byName.keySet()),
                byTime,
                values,
                RankTests.meanRanks(values),
                bases,
                meanMoves)
            .best(MOST_CONFIGURATIONS)
            .best(MOST_CONFIGURATIONS));
  }

  int instances() {
    return values[0].length;
  }

  double criticalDifference() {
    return ManyComparisons.criticalDifference(names.size(), instances());
  }

  /** Above a reference of 0 there is no percentage, so the plain difference stands in. */
  private static double error(InstanceData instance, CellData cell) {
    return instance.reference() == 0
        ? cell.meanObjective()
        : instance.errorPercent(cell.meanObjective());
  }

  /**
   * Keeps so many in the order of their mean ranks, and ranks them among themselves, which may
   * reorder them.
   */
  private League best(int count) {
    List<Integer> order =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> meanRanks[i]))
            .limit(count)
            .toList();
    double[][] kept = order.stream().map(i -> values[i]).toArray(double[][]::new);
    return new League(
        order.stream().map(names::get).toList(),
        byTime,
        kept,
        RankTests.meanRanks(kept),
        bases,
        meanMoves);
  }
}
