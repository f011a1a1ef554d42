package bco.report.analysis;

import static java.util.Objects.requireNonNull;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan said to run, with its cell on each instance. */
public record Configuration(String name, Map<InstanceData, CellData> cells) {
  /**
   * Groups the cells that were asked for. Names hold what varies within an instance, so limits that
   * scale with size still match.
   */
  static List<Configuration> of(Map<InstanceData, List<CellData>> asked) {
    Map<String, Map<InstanceData, CellData>> byName = new LinkedHashMap<>();
    asked.forEach(
        (instance, cells) -> {
          Labels labels = Labels.asStated(cells);
          for (CellData cell : cells) {
            for (Setting stated : cell.asStated()) {
              String label = labels.of(stated);
              String name =
                  (label.isEmpty() ? "defaults" : label)
                      + (stated.isProjected() ? " (projected)" : "");
              byName
                  .computeIfAbsent(name, absent -> new LinkedHashMap<>())
                  .putIfAbsent(instance, cell);
            }
          }
        });
    return byName.entrySet().stream()
        .map(
            named ->
                new Configuration(
                    named.getKey()
                        + (named.getValue().values().stream().anyMatch(CellData::oversubscribed)
                            ? " (oversubscribed)"
                            : ""),
                    named.getValue()))
        .toList();
  }

  public CellData on(InstanceData instance) {
    return requireNonNull(cells.get(instance));
  }

  /**
   * Returns the mean over some instances of the error in percent; or of the plain error, where a
   * reference is 0.
   */
  public double error(List<InstanceData> instances) {
    boolean inPercent = InstanceData.allowPercent(instances);
    return instances.stream()
        .mapToDouble(
            instance ->
                inPercent
                    ? instance.errorPercent(on(instance).meanObjective())
                    : instance.error(on(instance).meanObjective()))
        .average()
        .orElseThrow();
  }
}
