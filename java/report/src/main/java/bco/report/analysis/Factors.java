package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.Labels;
import bco.solver.input.RunOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The factors that vary among some cells. Numeric ones can be axes; named ones make groups. */
public final class Factors {
  public static final Comparator<CellData> BEST_FIRST =
      Comparator.comparingDouble(CellData::meanLoss)
          .thenComparingDouble(CellData::meanSecondsToBest);

  private final Map<String, List<String>> numeric = new LinkedHashMap<>();
  private final List<String> named = new ArrayList<>();

  public Factors(List<CellData> cells) {
    Labels.levelsOf(cells)
        .forEach(
            (factor, levels) -> {
              if (levels.size() > 1
                  && levels.stream().allMatch(level -> level.matches("\\d+(\\.\\d+)?"))) {
                numeric.put(
                    factor,
                    levels.stream()
                        .sorted(Comparator.comparingDouble(Double::parseDouble))
                        .toList());
              } else if (levels.size() > 1) {
                named.add(factor);
              }
            });
  }

  /** Returns the numeric factors, those with the most levels first. */
  public List<String> numeric() {
    return numeric.keySet().stream()
        .sorted(Comparator.comparingInt(factor -> -levels(factor).size()))
        .toList();
  }

  public List<String> levels(String numericFactor) {
    return numeric.getOrDefault(numericFactor, List.of());
  }

  public List<String> named() {
    return named;
  }

  public static String level(CellData cell, String factor) {
    return cell.setting().factor(factor);
  }

  /** Groups cells by their levels of some factors, under a label that names those levels. */
  public static Map<String, List<CellData>> groupBy(List<CellData> cells, List<String> factors) {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell ->
                    factors.stream()
                        .filter(factor -> !level(cell, factor).isEmpty())
                        .map(factor -> Labels.describe(factor, level(cell, factor)))
                        .collect(Collectors.joining(", ")),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  public static CellData best(List<CellData> cells) {
    return Collections.min(cells, BEST_FIRST);
  }

  public static String axisLabel(String factor) {
    return factor
        + switch (factor) {
          case "bees" -> " (B)";
          case "passes" -> " (NC)";
          case "moves" -> " (NCT)";

          case "bandwidth" -> " (GB/s)";
          default -> RunOption.isDuration(factor) ? " (s)" : "";
        };
  }
}
