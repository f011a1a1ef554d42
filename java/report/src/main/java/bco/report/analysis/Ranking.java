package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Configurations in order of their mean rank over all seeds of some instances, each compared with
 * the first.
 *
 * @param leftOut a name and a reason for each configuration that could not be ranked
 */
public record Ranking(List<InstanceData> instances, List<Place> places, List<String> leftOut) {
  /** A configuration, and the first one's comparison with it. */
  public record Place(Configuration configuration, double meanRank, Comparison withFirst) {
    public boolean isBeaten() {
      return withFirst.verdict() == Comparison.Verdict.BETTER;
    }
  }

  /** Ranks on the instances that the most widely run configuration has. */
  static Ranking of(List<Configuration> all) {
    List<InstanceData> instances =
        all.stream()
            .max(Comparator.comparingInt(each -> each.cells().size()))
            .map(widest -> List.copyOf(widest.cells().keySet()))
            .orElse(List.of());
    int mostRuns = all.stream().mapToInt(Ranking::fewestRuns).max().orElse(0);
    List<String> leftOut = new ArrayList<>();
    List<Configuration> entered = new ArrayList<>();
    for (Configuration each : all) {
      Optional<InstanceData> lacking =
          instances.stream().filter(instance -> !each.cells().containsKey(instance)).findFirst();
      if (lacking.isPresent()) {
        leftOut.add("“" + each.name() + "” has no runs on " + lacking.get().name());
      }
      // One that has barely begun would cut all others down to its few seeds.
      else if (2 * fewestRuns(each) < mostRuns) {
        leftOut.add("“" + each.name() + "” has under half of the runs");
      } else {
        entered.add(each);
      }
    }
    double[] ranks = meanRanks(entered, instances);
    if (Arrays.stream(ranks).anyMatch(Double::isNaN)) {
      entered.forEach(
          each -> leftOut.add("“" + each.name() + "” shares no seed with all the others"));
      return new Ranking(instances, List.of(), leftOut);
    }
    List<Integer> order =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> ranks[index]))
            .toList();
    // Any of them could have come first, so every pair counts as a comparison made.
    double pairs = Math.max(1, ranks.length * (ranks.length - 1.0) / 2);
    return new Ranking(
        instances,
        order.stream()
            .map(
                index ->
                    new Place(
                        entered.get(index),
                        ranks[index],
                        new Comparison(
                            instances.stream()
                                .map(
                                    instance ->
                                        new Comparison.Match(
                                            instance,
                                            entered.get(order.get(0)).on(instance),
                                            entered.get(index).on(instance)))
                                .toList(),
                            pairs,
                            1)))
            .toList(),
        leftOut);
  }

  /** Returns the first, and those that it does not beat. */
  public List<Place> leaders() {
    return places.stream().filter(place -> !place.isBeaten()).toList();
  }

  private static int fewestRuns(Configuration configuration) {
    return configuration.cells().values().stream().mapToInt(CellData::runs).min().orElse(0);
  }

  private static double[] meanRanks(List<Configuration> entered, List<InstanceData> instances) {
    double[] sums = new double[entered.size()];
    int blocks = 0;
    for (InstanceData instance : entered.isEmpty() ? List.<InstanceData>of() : instances) {
      List<CellData> cells = entered.stream().map(each -> each.on(instance)).toList();
      boolean timed = Contest.haveComparableTimes(cells);
      for (long seed : Pairs.sharedSeeds(cells)) {
        long[] costs =
            cells.stream().mapToLong(cell -> cell.cost(cell.runWithSeed(seed))).toArray();
        double[] times =
            cells.stream()
                .mapToDouble(cell -> timed ? cell.secondsToBest(cell.runWithSeed(seed)) : 0)
                .toArray();
        addRanks(
            sums,
            Comparator.<Integer>comparingLong(index -> costs[index])
                .thenComparingDouble(index -> times[index]));
        blocks++;
      }
    }
    double count = blocks;
    return Arrays.stream(sums).map(sum -> sum / count).toArray();
  }

  /** Adds to each sum the rank of its index, from 1 for the best; equals share their mean. */
  public static void addRanks(double[] sums, Comparator<Integer> better) {
    List<Integer> order = IntStream.range(0, sums.length).boxed().sorted(better).toList();
    for (int start = 0, end = 0; start < sums.length; start = end) {
      while (end < sums.length && better.compare(order.get(start), order.get(end)) == 0) {
        end++;
      }
      for (int tied = start; tied < end; tied++) {
        sums[order.get(tied)] += (start + 1 + end) / 2.0;
      }
    }
  }
}
