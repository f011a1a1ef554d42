package bco.report.analysis;

import static java.util.Objects.requireNonNull;

import bco.kernel.Objective;
import bco.parallel.strategy.Strategy;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.stats.Estimates;
import bco.report.stats.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/**
 * A parallel cell beside its baselines: the views of speedup.
 *
 * @param series names the line that the point is on
 * @param baseline the sequential cell with the same limits
 * @param longBaseline the one with as much processor time as all ranks together
 * @param longest the one with the same parameters that ran longest
 * @param independent the same ranks without exchanges
 * @param rivals the sequential cells that may be the best
 */
public record ScalingPoint(
    InstanceData instance,
    String series,
    CellData cell,
    CellData baseline,
    Optional<CellData> longBaseline,
    CellData longest,
    Optional<CellData> independent,
    List<CellData> rivals,
    Target target) {

  /** The cost that the time to a target is measured for, and where it comes from. */
  public record Target(long value, String origin) {}

  private static final String STATED = "the plan's";

  /** Returns a point for each parallel cell that has a baseline, by series and then by ranks. */
  static List<ScalingPoint> of(InstanceData instance, List<CellData> asked) {
    List<CellData> parallel =
        asked.stream().filter(cell -> !cell.setting().isSequential()).toList();
    if (parallel.isEmpty()) {
      return List.of();
    }
    Baselines baselines = new Baselines(instance);
    Map<String, Labels> labels =
        parallel.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.setting().strategyName(),
                    Collectors.collectingAndThen(
                        Collectors.toList(), alike -> Labels.asStated(alike, "ranks"))));
    Map<String, List<ScalingPoint>> bySeries = new LinkedHashMap<>();
    for (CellData cell : parallel) {
      Strategy strategy = cell.setting().strategy();
      CellData baseline = baselines.sequential(cell, 1).orElse(null);
      if (baseline == null) {
        continue;
      }
      for (String label :
          cell.asStated().stream()
              .map(requireNonNull(labels.get(cell.setting().strategyName()))::of)
              .distinct()
              .toList()) {
        String series = cell.setting().strategyName() + (label.isEmpty() ? "" : ", " + label);
        bySeries
            .computeIfAbsent(series, absent -> new ArrayList<>())
            .add(
                new ScalingPoint(
                    instance,
                    series,
                    cell,
                    baseline,
                    strategy.cooperates()
                        ? baselines.sequential(cell, cell.setting().ranks())
                        : Optional.empty(),
                    baselines.longestLike(baseline),
                    strategy.cooperates() ? baselines.independent(cell) : Optional.empty(),
                    baselines.rivals(cell),
                    targetFor(instance, baseline)));
      }
    }
    return bySeries.values().stream()
        .flatMap(points -> points.stream().sorted(Comparator.comparingInt(ScalingPoint::ranks)))
        .toList();
  }

  private static Target targetFor(InstanceData instance, CellData baseline) {
    String stated = baseline.setting().parameters().getOrDefault("target", "");
    Objective goal = baseline.goal();
    OptionalLong cost =
        stated.matches("-?\\d{1,400}(\\.\\d{1,400})?")
            ? goal.costOf(new BigDecimal(stated))
            : OptionalLong.empty();
    if (cost.isPresent()) {
      return new Target(Math.max(cost.getAsLong(), baseline.bound()), STATED);
    }
    long median = baseline.median();
    return new Target(
        median,
        instance.referenceIsOptimal() && median == instance.reference()
            ? "the optimum"
            : "sequential median");
  }

  public int ranks() {
    return cell.setting().ranks();
  }

  public boolean dividesWork() {
    return !cell.setting().strategy().cooperates();
  }

  /** Says whether wall times here, or at the baseline, are those of ranks that shared cores. */
  public boolean oversubscribed() {
    return cell.oversubscribed() || baseline.oversubscribed();
  }

  /**
   * Says whether times to a target can be compared: processor time does not suffer from sharing.
   */
  boolean hasComparableTimes() {
    return !oversubscribed() || cell.setting().countsCpuTime();
  }

  /** Returns what the point's times are, in the words that mark it in every table and figure. */
  public String basis() {
    return oversubscribed() ? "oversubscribed" : cell.basis();
  }

  /** Is empty where wall times were oversubscribed. It takes a thousand resamples, so ask once. */
  public Optional<EqualQuality> equalQuality() {
    return EqualQuality.of(
        cell, rivals, target.origin().equals(STATED) ? target.value() : Long.MIN_VALUE);
  }

  /** Returns by how many percent the mean is worse than that of one rank with the same limits. */
  public double qualityLoss() {
    return -100 * gainOver(baseline).estimate() / Math.abs(baseline.meanObjective());
  }

  /**
   * Returns sequential wall time over parallel wall time. There is none for oversubscribed runs.
   */
  public Interval wallSpeedup() {
    Pairs pairs = Pairs.of(baseline, cell);
    double[] sequential = pairs.ofFirst(run -> baseline.value(Measure.SECONDS, run));
    double[] parallel = pairs.ofSecond(run -> cell.value(Measure.SECONDS, run));
    return oversubscribed()
        ? Interval.NONE
        : Estimates.bootstrap(
            pairs.size(),
            sample -> Estimates.sum(sequential, sample) / Estimates.sum(parallel, sample));
  }

  /** Returns Karp and Flatt's serial fraction for a speedup on these ranks. */
  public double serialFraction(double speedup) {
    return ranks() == 1 ? Double.NaN : (1 / speedup - 1.0 / ranks()) / (1 - 1.0 / ranks());
  }

  /**
   * Returns the ratio of mean times to the target. Runs that never reached it make it a bound, or
   * if on both sides, unknown.
   */
  public Speedup targetSpeedup() {
    Pairs pairs = Pairs.of(longest, cell);
    TimeToTarget sequential = new TimeToTarget(longest, target.value());
    TimeToTarget parallel = new TimeToTarget(cell, target.value());
    boolean canBeHigher = !sequential.allReach(pairs.first());
    boolean canBeLower = !parallel.allReach(pairs.second());
    if (!hasComparableTimes() || (canBeHigher && canBeLower)) {
      return Speedup.NONE;
    }
    Interval ratio =
        Estimates.bootstrap(
            pairs.size(),
            sample ->
                sequential.meanAtLeast(pick(pairs.first(), sample))
                    / parallel.meanAtLeast(pick(pairs.second(), sample)));
    return new Speedup(
        new Interval(
            ratio.estimate(),
            canBeLower && ratio.low() > 0 ? 0 : ratio.low(),
            canBeHigher ? Double.POSITIVE_INFINITY : ratio.high()),
        canBeHigher
            ? Speedup.Kind.AT_LEAST
            : canBeLower ? Speedup.Kind.AT_MOST : Speedup.Kind.ESTIMATE);
  }

  /** Returns by how much the cell's objective is better than a sequential cell's, seed for seed. */
  public Interval gainOver(CellData sequential) {
    return Estimates.meanInterval(
        Pairs.of(sequential, cell).differences(sequential::loss, cell::loss));
  }

  private static int[] pick(int[] runs, int[] sample) {
    int[] picked = new int[sample.length];
    Arrays.setAll(picked, index -> runs[sample[index]]);
    return picked;
  }
}
