package bco.report.analysis;

import bco.kernel.Objective;
import bco.kernel.problem.Words;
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
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A parallel cell beside its sequential baselines: the three views of speedup.
 *
 * @param series names the line that the point is on
 * @param baseline the sequential cell with the same limits
 * @param longBaseline the one with as much processor time as all ranks together
 */
public record ScalingPoint(
    InstanceData instance,
    String series,
    CellData cell,
    CellData baseline,
    Optional<CellData> longBaseline,
    Target target) {

  /** The cost that the time to a target is measured for, and where it comes from. */
  public record Target(long value, String origin) {}

  /** Returns a point for each parallel cell that has a baseline, by series and then by ranks. */
  static List<ScalingPoint> of(InstanceData instance) {
    List<CellData> parallel =
        instance.cells().stream().filter(cell -> !cell.setting().isSequential()).toList();
    Baselines baselines = new Baselines(instance);
    Map<Strategy, Labels> labelsByStrategy = new EnumMap<>(Strategy.class);
    Map<String, List<ScalingPoint>> bySeries = new LinkedHashMap<>();
    for (CellData cell : parallel) {
      Strategy strategy = cell.setting().strategy();
      Labels labels =
          labelsByStrategy.computeIfAbsent(
              strategy,
              absent ->
                  new Labels(
                      parallel.stream()
                          .filter(other -> other.setting().strategy() == strategy)
                          .toList(),
                      "ranks"));
      String series =
          Words.label(strategy) + (labels.of(cell).isEmpty() ? "" : ", " + labels.of(cell));
      baselines
          .of(cell, 1)
          .ifPresent(
              baseline ->
                  bySeries
                      .computeIfAbsent(series, absent -> new ArrayList<>())
                      .add(
                          new ScalingPoint(
                              instance,
                              series,
                              cell,
                              baseline,
                              strategy.cooperates()
                                  ? baselines.of(cell, cell.setting().ranks())
                                  : Optional.empty(),
                              targetFor(instance, baseline))));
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
      return new Target(Math.max(cost.getAsLong(), baseline.bound()), "the plan's");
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

  /** Says whether the point is evidence on how far more processors pay. */
  public boolean canJudgeScaling() {
    return dividesWork() ? !oversubscribed() : hasComparableTimes();
  }

  /** Returns what the point's times are, in the words that mark it in every table and figure. */
  public String basis() {
    return oversubscribed() ? "oversubscribed" : cell.basis();
  }

  /**
   * View 1: sequential wall time over parallel wall time. There is none for oversubscribed runs.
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
   * View 2: the ratio of expected running times. There is none unless both sides reach the target.
   */
  public Interval targetSpeedup() {
    Pairs pairs = Pairs.of(baseline, cell);
    TimeToTarget sequential = new TimeToTarget(baseline, target.value());
    TimeToTarget parallel = new TimeToTarget(cell, target.value());
    if (!hasComparableTimes()
        || Double.isInfinite(
            sequential.expected(pairs.first()) + parallel.expected(pairs.second()))) {
      return Interval.NONE;
    }
    return Estimates.bootstrap(
        pairs.size(),
        sample ->
            sequential.expected(pick(pairs.first(), sample))
                / parallel.expected(pick(pairs.second(), sample)));
  }

  /** View 3: by how much the cell's objective is better than a sequential cell's, seed for seed. */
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
