package bco.report.data;

import bco.kernel.Objective;
import bco.kernel.colony.RecruitmentCounts;
import bco.parallel.measure.Activity;
import bco.report.page.Value;
import bco.solver.record.HistogramText;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one cell, a column for each measure. Runs are in order of seed. An objective is in
 * the problem's own terms; a loss is the same with its sign turned if it is maximised; and a {@code
 * long} is a cost, which serves for exact comparisons.
 */
public final class CellData {
  private static final int MEASURES = Measure.values().length;
  private static final int REAL_DIGITS = 6;

  private final String id;
  private final Setting setting;
  private final List<Setting> asStated;
  private final Objective goal;
  private final double[] activitySeconds = new double[Activity.values().length];
  private final Map<Activity, Histogram> histograms = new EnumMap<>(Activity.class);
  private RecruitmentCounts recruitment = RecruitmentCounts.NONE;
  private long[] seeds = new long[1];
  private long[] costs = new long[1];
  private double[] measures = new double[MEASURES];
  private @Nullable Trace[] traces = new Trace[1];
  private int runs;
  private double objectiveSum;
  private int proven;
  private long bound = Long.MIN_VALUE;
  private int runsWithoutCores;

  CellData(String id, Setting setting, List<Setting> asStated, Objective goal) {
    this.asStated = asStated;
    this.goal = goal;
    this.id = id;
    this.setting = setting;
  }

  public String id() {
    return id;
  }

  public Setting setting() {
    return setting;
  }

  /**
   * Returns the setting with only those parameters that the plan gave, in its words; once for each
   * way that it did.
   */
  public List<Setting> asStated() {
    return asStated;
  }

  public long cost(int run) {
    return costs[run];
  }

  public int runs() {
    return runs;
  }

  /** Returns the runs that ended with a proof of optimality. */
  public int proven() {
    return proven;
  }

  public long bound() {
    return bound;
  }

  /** Says whether over a tenth of the runs lacked a core for each rank. */
  public boolean oversubscribed() {
    return 10 * runsWithoutCores > runs;
  }

  public int runsWithoutCores() {
    return runsWithoutCores;
  }

  /** Returns "projected", "oversubscribed" or "measured": what the cell's times are. */
  public String basis() {
    return setting.isProjected() ? "projected" : oversubscribed() ? "oversubscribed" : "measured";
  }

  public long seed(int run) {
    return seeds[run];
  }

  /** Returns the run with this seed, or a negative number. */
  public int runWithSeed(long seed) {
    return Arrays.binarySearch(seeds, 0, runs, seed);
  }

  public Objective goal() {
    return goal;
  }

  /** Returns what turns an objective into a loss, and back. */
  public int sign() {
    return goal.maximised() ? -1 : 1;
  }

  public double loss(int run) {
    return sign() * goal.value(costs[run]);
  }

  public double meanLoss() {
    return sign() * meanObjective();
  }

  public double[] objectives() {
    return Arrays.stream(costs, 0, runs).mapToDouble(goal::value).toArray();
  }

  /** Shows a cost as its objective. */
  public Value shown(long cost) {
    return Value.exact(goal.decimal(cost));
  }

  /** Shows a mean, a spread or a difference of objectives. */
  public Value shownRounded(double amount) {
    return goal.real()
        ? Value.digits(amount, REAL_DIGITS)
        : Value.fixed(amount, 2 + goal.decimals());
  }

  public long best() {
    return Arrays.stream(costs, 0, runs).min().orElseThrow();
  }

  public long worst() {
    return Arrays.stream(costs, 0, runs).max().orElseThrow();
  }

  /** Returns the cost that at least half of the runs reached. */
  public long median() {
    return Arrays.stream(costs, 0, runs).sorted().skip(runs / 2).findFirst().orElseThrow();
  }

  public double meanSecondsToBest() {
    return mean(setting.countsCpuTime() ? Measure.CPU_SECONDS_TO_BEST : Measure.SECONDS_TO_BEST);
  }

  public double meanObjective() {
    return objectiveSum / runs;
  }

  public double value(Measure measure, int run) {
    return measures[run * MEASURES + measure.ordinal()];
  }

  public double[] values(Measure measure) {
    return IntStream.range(0, runs).mapToDouble(run -> value(measure, run)).toArray();
  }

  public double mean(Measure measure) {
    double sum = 0;
    for (int run = 0; run < runs; run++) {
      sum += value(measure, run);
    }
    return sum / runs;
  }

  /**
   * Returns a run's length by the clock of its limit; for processor time, that of one searching
   * rank.
   */
  public double duration(int run) {
    int searchers = setting.strategy().searchers(setting.ranks());
    return setting.countsCpuTime()
        ? value(Measure.CPU_SECONDS, run) / searchers
        : value(Measure.SECONDS, run);
  }

  public double secondsToBest(int run) {
    return value(
        setting.countsCpuTime() ? Measure.CPU_SECONDS_TO_BEST : Measure.SECONDS_TO_BEST, run);
  }

  /** Returns a run's trace. Where none was kept, it has the run's last step alone. */
  public Trace trace(int run) {
    Trace kept = traces[run];
    return kept != null
        ? kept
        : new Trace(new float[] {(float) secondsToBest(run)}, new long[] {costs[run]});
  }

  public boolean hasTraces() {
    return Arrays.stream(traces, 0, runs).allMatch(Objects::nonNull);
  }

  /** Returns the time that all ranks of all runs spent on an activity. */
  public double seconds(Activity activity) {
    return activitySeconds[activity.ordinal()];
  }

  public Map<Activity, Histogram> histograms() {
    return histograms;
  }

  public RecruitmentCounts recruitment() {
    return recruitment;
  }

  /** Adds a run in its place by seed, and says whether that seed was new. */
  boolean add(ParsedRun run, @Nullable Trace trace) {
    int at = runs > 0 && run.seed > seeds[runs - 1] ? runs : -runWithSeed(run.seed) - 1;
    if (at < 0) {
      return false;
    }
    makeRoomAt(at);
    seeds[at] = run.seed;
    costs[at] = run.cost;
    objectiveSum += goal.value(run.cost);
    traces[at] = trace;
    System.arraycopy(run.measures, 0, measures, at * MEASURES, MEASURES);
    proven += run.optimal ? 1 : 0;
    bound = Math.max(bound, run.bound);
    runsWithoutCores += run.oversubscribed ? 1 : 0;
    recruitment =
        recruitment.plus(
            new RecruitmentCounts(
                run.recruitment[0], run.recruitment[1], run.recruitment[2], run.recruitment[3]));
    for (Activity activity : Activity.values()) {
      activitySeconds[activity.ordinal()] += run.activitySeconds[activity.ordinal()];
      addHistogram(activity, run.histograms[activity.ordinal()]);
    }
    return true;
  }

  private void makeRoomAt(int at) {
    if (runs == seeds.length) {
      int capacity = runs + 1 + runs / 2;
      seeds = Arrays.copyOf(seeds, capacity);
      costs = Arrays.copyOf(costs, capacity);
      traces = Arrays.copyOf(traces, capacity);
      measures = Arrays.copyOf(measures, capacity * MEASURES);
    }
    int later = runs++ - at;
    System.arraycopy(seeds, at, seeds, at + 1, later);
    System.arraycopy(costs, at, costs, at + 1, later);
    System.arraycopy(traces, at, traces, at + 1, later);
    System.arraycopy(measures, at * MEASURES, measures, (at + 1) * MEASURES, later * MEASURES);
  }

  private void addHistogram(Activity activity, @Nullable String text) {
    if (text == null) {
      return;
    }
    try {
      histograms
          .computeIfAbsent(activity, absent -> new Histogram(2))
          .add(HistogramText.decode(text));
    } catch (RuntimeException damaged) {
      // The rest of the record is whole, and one histogram less only thins a plot.
    }
  }
}
