package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.stats.Estimates;
import bco.report.stats.ManyComparisons;
import bco.report.stats.RankTests;
import java.util.ArrayList;
import java.util.Comparator;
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
 * @param entries by configuration
 * @param byTime whether every run reached its instance's reference, so that only times differ
 * @param errorUnit "%", or "" where a reference of 0 leaves only plain differences
 */
@SuppressWarnings("ArrayRecordComponent")
public record League(
    List<Entry> entries, double[] meanRanks, boolean byTime, String errorUnit, Set<String> bases) {
  private static final int MOST_CONFIGURATIONS = 30;

  /** Scales a time so that, as a score, it can break a tie but never outweigh an error. */
  private static final double TIE_BREAK = 1e-15;

  private static final double LONGER_THAN_ANY_RUN = 1e5;

  /** One configuration's means over the instances, and its score on each, lower being better. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Entry(
      String name, double error, double secondsToBest, double moves, double[] scores) {}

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
    List<CellData> all = byName.values().stream().flatMap(List::stream).toList();
    boolean timed = Contest.haveComparableTimes(all);
    boolean inPercent = instances.stream().allMatch(instance -> instance.reference() != 0);
    List<Entry> entries =
        byName.entrySet().stream()
            .map(row -> entry(row.getKey(), row.getValue(), instances, inPercent, timed))
            .toList();
    // Ranks change once the rest are gone, so the survivors are sorted again.
    List<Entry> best = byRank(byRank(entries).stream().limit(MOST_CONFIGURATIONS).toList());
    return Optional.of(
        new League(
            best,
            RankTests.meanRanks(scoresOf(best)),
            timed && best.stream().allMatch(entry -> entry.error() == 0),
            inPercent ? "%" : "",
            all.stream().map(CellData::basis).collect(Collectors.toSet())));
  }

  public List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }

  /** Returns the scores by configuration and then by instance. */
  public double[][] scores() {
    return scoresOf(entries);
  }

  public int instances() {
    return entries.get(0).scores().length;
  }

  public double criticalDifference() {
    return ManyComparisons.criticalDifference(entries.size(), instances());
  }

  private static Entry entry(
      String name,
      List<CellData> cells,
      List<InstanceData> instances,
      boolean inPercent,
      boolean timed) {
    double[] errors = new double[cells.size()];
    double[] scores = new double[cells.size()];
    for (int i = 0; i < errors.length; i++) {
      double mean = cells.get(i).meanObjective();
      errors[i] = inPercent ? instances.get(i).errorPercent(mean) : instances.get(i).error(mean);
      scores[i] =
          errors[i] == 0 && timed
              ? TIE_BREAK * (cells.get(i).meanSecondsToBest() - LONGER_THAN_ANY_RUN)
              : errors[i];
    }
    return new Entry(
        name,
        Estimates.mean(errors),
        Estimates.mean(cells.stream().mapToDouble(CellData::meanSecondsToBest).toArray()),
        Estimates.mean(cells.stream().mapToDouble(cell -> cell.mean(Measure.MOVES)).toArray()),
        scores);
  }

  private static List<Entry> byRank(List<Entry> entries) {
    double[] ranks = RankTests.meanRanks(scoresOf(entries));
    return IntStream.range(0, ranks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> ranks[i]))
        .map(entries::get)
        .toList();
  }

  private static double[][] scoresOf(List<Entry> entries) {
    return entries.stream().map(Entry::scores).toArray(double[][]::new);
  }
}
