package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Setting;
import bco.solver.input.RunOption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Finds, for a parallel cell, the sequential cell that it is to be measured against. */
final class Baselines {
  private static final List<String> SIZES = List.of("bees", "passes");

  private final Map<String, List<CellData>> sequential = new HashMap<>();

  Baselines(InstanceData instance) {
    for (CellData cell : instance.cells()) {
      if (cell.setting().isSequential()) {
        sequential.computeIfAbsent(key(cell.setting(), 1), absent -> new ArrayList<>()).add(cell);
      }
    }
  }

  /**
   * Returns the sequential cell with the same parameters and so many times the limits. Against
   * varied colonies it takes the best of any size, as the dissertation does.
   */
  Optional<CellData> of(CellData parallel, int limitFactor) {
    Map<String, String> own = parallel.setting().parameters();
    return sequential.getOrDefault(key(parallel.setting(), limitFactor), List.of()).stream()
        .filter(
            cell ->
                SIZES.stream()
                    .allMatch(
                        size ->
                            "varied".equals(own.get(size))
                                || Objects.equals(
                                    own.get(size), cell.setting().parameters().get(size))))
        .filter(cell -> Pairs.of(cell, parallel).size() > 0)
        .min(Comparator.comparingDouble(CellData::meanLoss));
  }

  private static String key(Setting setting, int limitFactor) {
    Map<String, String> parameters = new TreeMap<>(setting.parameters());
    parameters.keySet().removeAll(SIZES);
    parameters.replaceAll(
        (name, value) ->
            RunOption.LIMITS.contains(name) && value.matches("\\d+(\\.\\d+)?")
                ? new BigDecimal(value)
                    .multiply(BigDecimal.valueOf(limitFactor))
                    .stripTrailingZeros()
                    .toPlainString()
                : value);
    return setting.algorithm() + setting.isProjected() + parameters;
  }
}
