package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.stats.Estimates;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Speedup at equal quality: the time that the best sequential cell needs to reach what the ranks
 * reached, over their time. Quality and times are those of the median run, so where a sequential
 * run was cut off does not matter once half of them got there.
 */
public final class EqualQuality {
  private final long quality;
  private final CellData against;
  private final Ratio ratio;
  private final int seeds;
  private final double[] atLeast;
  private final double[] atMost;

  private record Ratio(double value, boolean isLowerBound) {}

  /** There is none without a sequential cell that shares most of the seeds. */
  static Optional<EqualQuality> of(CellData parallel, List<CellData> rivals, long goodEnough) {
    int mostShared =
        rivals.stream().mapToInt(rival -> Pairs.of(parallel, rival).size()).max().orElse(0);
    List<CellData> usable =
        rivals.stream().filter(rival -> 2 * Pairs.of(parallel, rival).size() > mostShared).toList();
    long[] seeds = Pairs.sharedSeeds(Stream.concat(Stream.of(parallel), usable.stream()).toList());
    return usable.isEmpty() || seeds.length == 0
        ? Optional.empty()
        : Optional.of(
            new EqualQuality(
                new Runs(parallel, seeds),
                usable.stream().map(rival -> new Runs(rival, seeds)).toList(),
                goodEnough));
  }

  private EqualQuality(Runs parallel, List<Runs> rivals, long goodEnough) {
    seeds = parallel.runs.length;
    int[] once = new int[seeds];
    Arrays.fill(once, 1);
    quality = Math.max(goodEnough, parallel.medianCost(once));
    ratio = ratio(parallel, rivals, once, goodEnough);
    against =
        Collections.min(
                rivals,
                Comparator.<Runs>comparingDouble(rival -> rival.medianTime(quality, once))
                    .thenComparingDouble(rival -> -rival.duration))
            .cell;
    List<Ratio> replicates =
        Estimates.resamples(seeds)
            .map(
                sample -> {
                  int[] counts = new int[seeds];
                  Arrays.stream(sample).forEach(seed -> counts[seed]++);
                  return ratio(parallel, rivals, counts, goodEnough);
                })
            .toList();
    atLeast = replicates.stream().mapToDouble(Ratio::value).toArray();
    atMost =
        replicates.stream()
            .mapToDouble(each -> each.isLowerBound() ? Double.POSITIVE_INFINITY : each.value())
            .toArray();
  }

  /** Returns the geometric mean over instances. */
  public static Speedup pooled(List<EqualQuality> all) {
    int replicates = all.stream().mapToInt(one -> one.atLeast.length).min().orElseThrow();
    Function<Function<EqualQuality, double[]>, double[]> means =
        side ->
            IntStream.range(0, replicates)
                .mapToDouble(at -> geometricMean(all, one -> side.apply(one)[at]))
                .toArray();
    return new Speedup(
        Estimates.percentiles(
            geometricMean(all, one -> one.ratio.value()),
            means.apply(one -> one.atLeast),
            means.apply(one -> one.atMost),
            all.stream().mapToInt(one -> one.seeds).min().orElseThrow()),
        all.stream().anyMatch(one -> one.ratio.isLowerBound())
            ? Speedup.Kind.AT_LEAST
            : Speedup.Kind.ESTIMATE);
  }

  public Speedup speedup() {
    return pooled(List.of(this));
  }

  /** Returns the cost that both sides are timed to. */
  public long quality() {
    return quality;
  }

  /** Returns the sequential cell that got there first; or, if none did, that ran longest. */
  public CellData against() {
    return against;
  }

  private static double geometricMean(
      List<EqualQuality> all, ToDoubleFunction<EqualQuality> value) {
    return Math.exp(all.stream().mapToDouble(value).map(Math::log).average().orElseThrow());
  }

  private static Ratio ratio(Runs parallel, List<Runs> rivals, int[] counts, long goodEnough) {
    long quality = Math.max(goodEnough, parallel.medianCost(counts));
    double fastest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (Runs rival : rivals) {
      fastest = Math.min(fastest, rival.medianTime(quality, counts));
      longest = Math.max(longest, rival.duration);
    }
    return new Ratio(
        (Double.isFinite(fastest) ? fastest : longest) / parallel.medianTime(quality, counts),
        !Double.isFinite(fastest));
  }

  /** A cell's runs with the shared seeds. A sample is how often each was drawn. */
  private static final class Runs {
    private static final double CLOCK_TICK_SECONDS = 1e-9;

    final CellData cell;
    final int[] runs;
    final double duration;
    private final Ordered losses;
    private final Map<Long, Ordered> timesByCost = new HashMap<>();

    Runs(CellData cell, long[] seeds) {
      this.cell = cell;
      runs = Arrays.stream(seeds).mapToInt(cell::runWithSeed).toArray();
      duration = Estimates.quantile(Arrays.stream(runs).mapToDouble(cell::duration).toArray(), 0.5);
      losses = new Ordered(Arrays.stream(runs).mapToDouble(cell::loss).toArray());
    }

    long medianCost(int[] counts) {
      return cell.cost(runs[losses.median(counts)]);
    }

    /** Is infinite unless most of the sample got there. */
    double medianTime(long cost, int[] counts) {
      Ordered times =
          timesByCost.computeIfAbsent(
              cost,
              target ->
                  new Ordered(
                      Arrays.stream(runs)
                          .mapToDouble(
                              run -> cell.trace(run).secondsTo(cell.goal().reaching(target)))
                          .map(
                              seconds ->
                                  Double.isNaN(seconds)
                                      ? Double.POSITIVE_INFINITY
                                      : Math.max(CLOCK_TICK_SECONDS, seconds))
                          .toArray()));
      return times.values[times.median(counts)];
    }
  }

  private static final class Ordered {
    final double[] values;
    private final int[] ascending;

    Ordered(double[] values) {
      this.values = values;
      ascending =
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparingDouble(index -> values[index]))
              .mapToInt(index -> index)
              .toArray();
    }

    /** Returns the index of the value that over half of a sample is at or under. */
    int median(int[] counts) {
      int place = 0;
      for (int passed = counts[ascending[0]];
          2 * passed <= values.length;
          passed += counts[ascending[place]]) {
        place++;
      }
      return ascending[place];
    }
  }
}
