package bco.report.analysis;

import static java.util.Objects.requireNonNull;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One strategy over ranks, on all the instances that it ran on.
 *
 * @param steps by ranks; only those whose times mean something on every instance
 */
public record Series(String name, List<Step> steps) {
  /** A number of ranks, with its point and its speedup on each instance. */
  public record Step(List<ScalingPoint> points, List<Speedup> speedups, Speedup pooled) {
    public int ranks() {
      return points.get(0).ranks();
    }

    public List<InstanceData> instances() {
      return points.stream().map(ScalingPoint::instance).toList();
    }

    public double qualityLoss() {
      return points.stream().mapToDouble(ScalingPoint::qualityLoss).average().orElseThrow();
    }

    public Optional<Comparison> againstIndependent() {
      return against(ScalingPoint::independent, 1);
    }

    /** At equal values, the ranks' time counts once for each of them. */
    public Optional<Comparison> againstEqualProcessorTime() {
      return against(ScalingPoint::longBaseline, ranks());
    }

    private Optional<Comparison> against(
        Function<ScalingPoint, Optional<CellData>> other, int handicap) {
      List<Comparison.Match> matches =
          points.stream()
              .flatMap(
                  point ->
                      other
                          .apply(point)
                          .filter(cell -> Contest.haveComparableTimes(List.of(cell)))
                          .map(cell -> new Comparison.Match(point.instance(), point.cell(), cell))
                          .stream())
              .toList();
      return matches.size() < points.size()
          ? Optional.empty()
          : Optional.of(new Comparison(matches, 1, handicap));
    }
  }

  /** Gathers the series, and notes each point's own speedup on the way. */
  static List<Series> of(List<ScalingPoint> points, Map<ScalingPoint, Reached> reached) {
    Map<String, List<ScalingPoint>> byName =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point ->
                        point.series()
                            + (point.cell().setting().isProjected()
                                ? " (projected)"
                                : point.cell().setting().countsCpuTime() ? " (in CPU time)" : ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Series> all = new ArrayList<>();
    byName.forEach(
        (name, own) -> {
          long instances = own.stream().map(ScalingPoint::instance).distinct().count();
          List<Step> steps = new ArrayList<>();
          for (List<ScalingPoint> alike :
              own.stream()
                  .collect(
                      Collectors.groupingBy(ScalingPoint::ranks, TreeMap::new, Collectors.toList()))
                  .values()) {
            List<EqualQuality> estimates = new ArrayList<>();
            alike.forEach(
                point ->
                    point
                        .equalQuality()
                        .ifPresent(
                            estimate -> {
                              estimates.add(estimate);
                              reached.put(
                                  point,
                                  new Reached(
                                      estimate.speedup(), estimate.quality(), estimate.against()));
                            }));
            if (estimates.size() == instances && alike.size() == instances) {
              steps.add(
                  new Step(
                      alike,
                      alike.stream()
                          .map(point -> requireNonNull(reached.get(point)).speedup())
                          .toList(),
                      EqualQuality.pooled(estimates)));
            }
          }
          if (!steps.isEmpty()) {
            all.add(new Series(name, steps));
          }
        });
    return all;
  }

  /** A point's speedup at equal quality, with that quality and the sequential cell. */
  public record Reached(Speedup speedup, long quality, CellData against) {}

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  public Setting setting() {
    return last().points().get(0).cell().setting();
  }

  public boolean cooperates() {
    return setting().strategy().cooperates();
  }

  /** Compares the most ranks with each smaller number, from the largest down to one. */
  public Map<Integer, Comparison> againstFewerRanks() {
    Map<Integer, Comparison> comparisons = new TreeMap<>(Comparator.reverseOrder());
    List<Step> fewer =
        steps.subList(0, steps.size() - 1).stream().filter(step -> step.ranks() > 1).toList();
    List<ScalingPoint> most = last().points();
    Function<IntFunction<CellData>, Comparison> against =
        other ->
            new Comparison(
                IntStream.range(0, most.size())
                    .mapToObj(
                        index ->
                            new Comparison.Match(
                                most.get(index).instance(),
                                most.get(index).cell(),
                                other.apply(index)))
                    .toList(),
                fewer.size() + 1,
                1);
    comparisons.put(1, against.apply(index -> most.get(index).baseline()));
    fewer.forEach(
        step ->
            comparisons.put(step.ranks(), against.apply(index -> step.points().get(index).cell())));
    return comparisons;
  }

  Configuration asConfiguration() {
    Map<InstanceData, CellData> cells = new LinkedHashMap<>();
    last().points().forEach(point -> cells.put(point.instance(), point.cell()));
    return new Configuration(name, cells);
  }
}
