package bco.report.data;

import bco.kernel.problem.Durations;
import bco.kernel.problem.Words;
import bco.solver.input.RunOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Names cells by the factors in which they differ from each other, and by nothing else. */
public final class Labels {
  private static final List<String> SELF_EXPLAINING =
      List.of("algorithm", "strategy", "transport", "loyalty", "evaluation", "recruitment");

  private final List<String> varying;

  /** Finds the factors that vary among the cells, but for those that the caller shows itself. */
  public Labels(Collection<CellData> cells, String... shownElsewhere) {
    Map<String, Set<String>> levels = levelsOf(cells);
    levels.keySet().removeAll(List.of(shownElsewhere));
    varying =
        levels.entrySet().stream()
            .filter(factor -> factor.getValue().size() > 1)
            .map(Map.Entry::getKey)
            .toList();
  }

  private Labels(List<String> varying) {
    this.varying = varying;
  }

  /**
   * Finds the factors that vary in what the plan said of the cells. Defaults may depend on the
   * instance, and these labels do not.
   */
  public static Labels asStated(Collection<CellData> cells, String... shownElsewhere) {
    List<Setting> settings = cells.stream().flatMap(cell -> cell.asStated().stream()).toList();
    Set<String> factors = new LinkedHashSet<>();
    settings.forEach(setting -> factors.addAll(setting.factors().keySet()));
    factors.removeAll(List.of(shownElsewhere));
    // Without a plan, all that is known is what was in effect.
    return cells.stream().allMatch(cell -> cell.asStated().equals(List.of(cell.setting())))
        ? new Labels(cells, shownElsewhere)
        : new Labels(factors.stream().filter(factor -> varies(factor, settings)).toList());
  }

  /** A real run has no model of costs, and that sets it apart no more than its transport does. */
  private static boolean varies(String factor, List<Setting> settings) {
    boolean isCost = RunOption.names(RunOption.Kind.COST).contains(factor);
    return settings.stream()
            .filter(setting -> !isCost || setting.isProjected())
            .map(setting -> setting.factor(factor))
            .distinct()
            .count()
        > 1;
  }

  /** Returns each factor's values. A limit that only some cells have counts its absence as one. */
  public static Map<String, Set<String>> levelsOf(Collection<CellData> cells) {
    Map<String, Set<String>> levels = new LinkedHashMap<>();
    cells.forEach(
        cell ->
            cell.setting()
                .factors()
                .forEach(
                    (factor, level) -> {
                      if (!level.equals("varied")) {
                        levels.computeIfAbsent(factor, absent -> new LinkedHashSet<>()).add(level);
                      }
                    }));
    levels.forEach(
        (factor, values) -> {
          if ((RunOption.STOP_RULES.contains(factor)
                  || RunOption.names(RunOption.Kind.EXCHANGE).contains(factor)
                  || factor.equals("learning")
                  || factor.equals(Setting.START))
              && cells.stream()
                  .anyMatch(cell -> !cell.setting().parameters().containsKey(factor))) {
            values.add("");
          }
        });
    for (String code : List.of(Setting.REVISION, Setting.PLUGIN)) {
      if (!variesForOneAlgorithm(code, cells)) {
        levels.remove(code);
      }
    }
    return levels;
  }

  private static boolean variesForOneAlgorithm(String factor, Collection<CellData> cells) {
    Map<List<String>, String> first = new HashMap<>();
    return cells.stream()
        .map(CellData::setting)
        .anyMatch(
            setting ->
                !first
                    .computeIfAbsent(
                        List.of(setting.sha256(), setting.algorithm()),
                        key -> setting.factor(factor))
                    .equals(setting.factor(factor)));
  }

  /** Returns a cell's label, which is empty if nothing varies. */
  public String of(CellData cell) {
    return of(cell.setting());
  }

  public String of(Setting setting) {

    StringJoiner label = new StringJoiner(", ");
    for (String factor : varying) {
      String level = setting.factor(factor);
      // Wherever a simulated cell is shown, it is marked as projected.
      boolean goesWithoutSaying =
          level.equals("simulated")
              || (setting.isSequential()
                  && (factor.equals("ranks")
                      || (factor.equals("transport") && level.equals("threads"))));
      if (!level.isEmpty() && !level.equals("varied") && !goesWithoutSaying) {
        label.add(describe(factor, level));
      }
    }
    return label.toString();
  }

  /** Returns a cell's label, or its algorithm if nothing varies. */
  public String orAlgorithm(CellData cell) {
    String label = of(cell);
    return label.isEmpty() ? cell.setting().algorithm() : label;
  }

  /** Returns the same, with a mark unless the cell's times were measured. */
  public String marked(CellData cell) {
    return orAlgorithm(cell) + (cell.basis().equals("measured") ? "" : " (" + cell.basis() + ")");
  }

  public static String describe(String factor, String level) {
    if (SELF_EXPLAINING.contains(factor)) {
      return level;
    }
    boolean duration = RunOption.isDuration(factor) && level.matches("[\\d.]+");
    return factor.equals("ranks")
        ? Words.count(Long.parseLong(level), "rank")
        : factor + " " + (duration ? Durations.show(Double.parseDouble(level) * 1e9) : level);
  }
}
