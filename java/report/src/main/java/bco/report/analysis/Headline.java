package bco.report.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The part of a scaling study that its first screen is about.
 *
 * @param drawn the cooperative series; or all, if none cooperates
 * @param compared those of them that have the most ranks, and times of one kind, best first
 */
public record Headline(List<Series> drawn, List<Series> compared, Ranking ranking) {
  static Optional<Headline> of(List<Series> all) {
    List<Series> parallel = all.stream().filter(series -> series.last().ranks() > 1).toList();
    boolean anyCooperates = parallel.stream().anyMatch(Series::cooperates);
    List<Series> drawn =
        parallel.stream().filter(series -> series.cooperates() == anyCooperates).toList();
    return drawn.stream()
        .max(
            Comparator.comparingInt((Series series) -> series.last().ranks())
                .thenComparing(series -> !series.setting().isProjected()))
        .flatMap(
            largest -> {
              Map<String, Series> alike = new LinkedHashMap<>();
              drawn.stream()
                  .filter(
                      series ->
                          series.last().ranks() == largest.last().ranks()
                              && series.setting().isProjected() == largest.setting().isProjected())
                  .forEach(series -> alike.put(series.name(), series));
              Ranking ranking =
                  Ranking.of(alike.values().stream().map(Series::asConfiguration).toList());
              return ranking.places().isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new Headline(
                          drawn,
                          ranking.places().stream()
                              .map(place -> requireNonNull(alike.get(place.configuration().name())))
                              .toList(),
                          ranking));
            });
  }

  public int ranks() {
    return compared.get(0).last().ranks();
  }
}
