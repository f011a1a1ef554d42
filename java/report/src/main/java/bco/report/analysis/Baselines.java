package bco.report.analysis;

import bco.parallel.strategy.Strategy;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Measure;
import bco.report.data.Setting;
import bco.solver.VariationReader;
import bco.solver.input.RunOption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds, for a parallel cell, the cells that it is to be measured against. */
final class Baselines {
  private static final List<String> SIZES = List.of("bees", "passes");
  private static final List<String> OF_EXCHANGES = RunOption.names(RunOption.Kind.EXCHANGE);
  private static final int MOST_RIVALS = 60;
  private static final int WITHOUT_LIMITS = 0;

  private final Map<String, List<CellData>> byLimits = new HashMap<>();
  private final Map<String, List<CellData>> byMethod = new HashMap<>();
  private final List<CellData> bestSequential;

  Baselines(InstanceData instance) {
    for (CellData cell : instance.cells()) {
      Setting setting = cell.setting();
      byLimits
          .computeIfAbsent(key(setting, setting.strategy(), 1), absent -> new ArrayList<>())
          .add(cell);
      if (setting.isSequential()) {
        byMethod
            .computeIfAbsent(
                key(setting, Strategy.SEQUENTIAL, WITHOUT_LIMITS), absent -> new ArrayList<>())
            .add(cell);
      }
    }
    bestSequential =
        instance.cells().stream()
            .filter(cell -> cell.setting().isSequential())
            .sorted(Factors.BEST_FIRST)
            .limit(MOST_RIVALS)
            .toList();
  }

  /**
   * Returns the sequential cell with the same parameters and so many times the limits. Against
   * varied colonies it takes the best of any size, as the dissertation does.
   */
  Optional<CellData> sequential(CellData parallel, int limitFactor) {
    return alike(byLimits, key(parallel.setting(), Strategy.SEQUENTIAL, limitFactor), parallel)
        .min(Comparator.comparingDouble(CellData::meanLoss));
  }

  /** Returns the same ranks, each with the same limits, exchanging nothing. */
  Optional<CellData> independent(CellData parallel) {
    return alike(
            byLimits, key(parallel.setting(), Strategy.MBCO, parallel.setting().ranks()), parallel)
        .findFirst();
  }

  /** Returns the sequential cell that is like this one but ran longest. */
  CellData longestLike(CellData sequential) {
    return alike(
            byMethod, key(sequential.setting(), Strategy.SEQUENTIAL, WITHOUT_LIMITS), sequential)
        .filter(
            cell ->
                cell.hasTraces()
                    && Contest.haveComparableTimes(List.of(cell))
                    && cell.runs() >= sequential.runs()
                    && cell.setting().factor("bees").equals(sequential.setting().factor("bees")))
        .max(Comparator.comparingDouble(cell -> cell.mean(Measure.SECONDS)))
        .orElse(sequential);
  }

  /**
   * Returns the sequential cells that may be the fastest to some quality: those of the same method
   * with any limits, and the best of any other.
   */
  List<CellData> rivals(CellData parallel) {
    Setting own = parallel.setting();
    return Stream.concat(
            alike(byMethod, key(own, Strategy.SEQUENTIAL, WITHOUT_LIMITS), parallel)
                .sorted(Factors.BEST_FIRST)
                .limit(MOST_RIVALS),
            bestSequential.stream())
        .distinct()
        .filter(
            cell ->
                Contest.haveComparableTimes(List.of(cell, parallel))
                    && cell.setting().factor(Setting.START).equals(own.factor(Setting.START))
                    && hasSameCosts(cell.setting(), own))
        .toList();
  }

  /** Each algorithm has its own fixed cost of a move. */
  private static boolean hasSameCosts(Setting one, Setting other) {
    return one.algorithm().equals(other.algorithm())
        ? one.factor("move-cost").equals(other.factor("move-cost"))
        : one.factor("move-cost").equals("measured")
            == other.factor("move-cost").equals("measured");
  }

  private static Stream<CellData> alike(
      Map<String, List<CellData>> index, String key, CellData like) {
    Setting own = like.setting();
    return index.getOrDefault(key, List.of()).stream()
        .filter(
            cell ->
                SIZES.stream()
                    .allMatch(
                        size ->
                            own.factor(size).equals("varied")
                                || own.factor(size).equals(cell.setting().factor(size))))
        .filter(cell -> Pairs.of(cell, like).size() > 0);
  }

  private static String key(Setting setting, Strategy strategy, int limitFactor) {
    Map<String, String> parameters = new TreeMap<>(setting.parameters());
    parameters.keySet().removeAll(SIZES);
    parameters.keySet().removeAll(OF_EXCHANGES);
    parameters.remove(VariationReader.JARS);
    parameters.replaceAll(
        (name, value) ->
            RunOption.LIMITS.contains(name) && value.matches("\\d+(\\.\\d+)?")
                ? new BigDecimal(value)
                    .multiply(BigDecimal.valueOf(limitFactor))
                    .stripTrailingZeros()
                    .toPlainString()
                : value);
    return setting.algorithm()
        + setting.isProjected()
        + parameters
        + strategy
        + (strategy == Strategy.SEQUENTIAL ? "" : setting.transport() + setting.ranks());
  }
}
