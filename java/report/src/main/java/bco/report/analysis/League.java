package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Measure;
import bco.report.stats.Estimates;
import bco.report.stats.ManyComparisons;
import bco.report.stats.RankTests;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The best of the configurations that ran on every instance, by the rank of their mean on each.
 *
 * @param entries by configuration
 * @param entered how many there were before they were cut down to these
 * @param errorUnit "%", or "" where a reference of 0 leaves only plain differences
 */
@SuppressWarnings("ArrayRecordComponent")
public record League(
    List<Entry> entries, double[] meanRanks, int entered, String errorUnit, Set<String> bases) {
  private static final int MOST_CONFIGURATIONS = 30;

  /** Scales a time so that, as a score, it can break a tie but never outweigh an error. */
  private static final double TIE_BREAK = 1e-15;

  private static final double LONGER_THAN_ANY_RUN = 1e5;

  /** One configuration's means over the instances, and its score on each, lower being better. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Entry(
      String name, double error, double secondsToBest, double moves, double[] scores) {}

  static Optional<League> of(Ranking ranking) {
    List<InstanceData> instances = ranking.instances();
    List<Configuration> entered =
        ranking.places().stream().map(Ranking.Place::configuration).toList();
    if (instances.size() < 2 || entered.size() < 2) {
      return Optional.empty();
    }
    List<CellData> all =
        entered.stream().flatMap(each -> instances.stream().map(each::on)).toList();
    boolean timed = Contest.haveComparableTimes(all);
    boolean inPercent = InstanceData.allowPercent(instances);
    List<Entry> entries =
        entered.stream()
            .map(
                each ->
                    entry(
                        each.name(),
                        instances.stream().map(each::on).toList(),
                        instances,
                        inPercent,
                        timed))
            .toList();
    // Ranks change once the rest are gone, so the survivors are sorted again.
    List<Entry> best = byRank(byRank(entries).stream().limit(MOST_CONFIGURATIONS).toList());
    return Optional.of(
        new League(
            best,
            RankTests.meanRanks(scoresOf(best)),
            entries.size(),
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
