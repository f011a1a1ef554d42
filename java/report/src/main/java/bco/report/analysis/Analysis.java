package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Results;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A study's results, arranged for its chapters.
 *
 * @param asked each instance's cells without the baselines that bco added
 */
public record Analysis(
    Results results,
    Map<InstanceData, List<CellData>> asked,
    List<ScalingPoint> points,
    Map<ScalingPoint, Series.Reached> reached,
    List<Series> series,
    Optional<Headline> headline,
    Ranking ranking,
    List<Contest> contests,
    Optional<League> league) {
  /** Figures are drawn for so many instances; tables cover all. */
  static final int INSTANCES_IN_FIGURES = 6;

  public static Analysis of(Results results) {
    Map<InstanceData, List<CellData>> asked = new LinkedHashMap<>();
    InstanceData.of(results)
        .forEach(
            instance ->
                asked.put(
                    instance,
                    instance.cells().stream().filter(cell -> !results.isBaseline(cell)).toList()));
    List<ScalingPoint> points =
        asked.entrySet().stream()
            .flatMap(entry -> ScalingPoint.of(entry.getKey(), entry.getValue()).stream())
            .toList();
    Map<ScalingPoint, Series.Reached> reached = new HashMap<>();
    List<Series> series = Series.of(points, reached);
    Ranking ranking = Ranking.of(Configuration.of(asked));
    return new Analysis(
        results,
        asked,
        points,
        reached,
        series,
        Headline.of(series),
        ranking,
        asked.entrySet().stream()
            .flatMap(entry -> Contest.of(entry.getKey(), entry.getValue()).stream())
            .toList(),
        League.of(ranking));
  }

  public List<InstanceData> instances() {
    return List.copyOf(asked.keySet());
  }

  public List<InstanceData> illustrated() {
    return asked.keySet().stream().limit(INSTANCES_IN_FIGURES).toList();
  }

  public List<CellData> askedOn(InstanceData instance) {
    return asked.getOrDefault(instance, List.of());
  }

  /** Returns a sentence for captions if figures leave instances out, or "". */
  public String figureLimit() {
    return asked.size() > INSTANCES_IN_FIGURES
        ? " Shown for the first " + INSTANCES_IN_FIGURES + " of " + asked.size() + " instances."
        : "";
  }
}
