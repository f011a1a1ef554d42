package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.stats.Estimates;
import bco.report.stats.Interval;
import bco.report.stats.PairedTests;
import bco.report.stats.TestResult;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Configurations of one instance on the seeds that they all have, best first, with the tests of the
 * best against each other one.
 *
 * @param byTime whether times to the best value are compared, because every run found the same
 *     value
 * @param entered how many cells there were before they were cut down to these
 * @param values losses or times, by configuration and then by seed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Contest(
    InstanceData instance,
    List<CellData> cells,
    List<String> names,
    boolean byTime,
    int entered,
    double[][] values,
    List<Duel> duels) {
  private static final int MOST_CELLS = 30;

  /**
   * The best against one other. The p-values are Hommel's; the difference is the other's less the
   * best's.
   */
  public record Duel(int other, Interval difference, TestResult student, TestResult wilcoxon) {}

  /**
   * Compares the cells that the user asked for. There is no contest without two that share a seed.
   */
  static Optional<Contest> of(InstanceData instance, List<CellData> asked) {
    List<CellData> shortlist = shortlist(asked);
    // A cell that has barely begun would cut all others down to its few seeds.
    int mostRuns = shortlist.stream().mapToInt(CellData::runs).max().orElse(0);
    List<CellData> cells = shortlist.stream().filter(cell -> 2 * cell.runs() >= mostRuns).toList();
    long[] seeds = cells.isEmpty() ? new long[0] : Pairs.sharedSeeds(cells);
    if (cells.size() < 2 || seeds.length == 0) {
      return Optional.empty();
    }
    boolean byTime =
        cells.stream()
                .allMatch(cell -> cell.best() == cell.worst() && cell.best() == cells.get(0).best())
            && haveComparableTimes(cells);
    Function<CellData, double[]> responses =
        cell ->
            Arrays.stream(seeds)
                .mapToInt(cell::runWithSeed)
                .mapToDouble(run -> byTime ? cell.secondsToBest(run) : cell.loss(run))
                .toArray();
    List<CellData> ranked =
        cells.stream()
            .sorted(Comparator.comparingDouble(cell -> Estimates.mean(responses.apply(cell))))
            .toList();
    double[][] values = ranked.stream().map(responses).toArray(double[][]::new);
    Labels labels = new Labels(asked);
    return Optional.of(
        new Contest(
            instance,
            ranked,
            ranked.stream().map(labels::marked).toList(),
            byTime,
            asked.size(),
            values,
            duels(values)));
  }

  /** Says whether all times are of one kind, and none is a wall time on shared cores. */
  public static boolean haveComparableTimes(Collection<CellData> cells) {
    return cells.stream()
            .noneMatch(cell -> cell.oversubscribed() && !cell.setting().countsCpuTime())
        && cells.stream()
                .map(cell -> List.of(cell.setting().isProjected(), cell.setting().countsCpuTime()))
                .distinct()
                .count()
            == 1;
  }

  /** Tests the first row against each other row. */
  public static List<Duel> duels(double[][] values) {
    List<double[]> differences =
        Arrays.stream(values)
            .skip(1)
            .map(
                other ->
                    IntStream.range(0, other.length)
                        .mapToDouble(i -> other[i] - values[0][i])
                        .toArray())
            .toList();
    List<TestResult> student = adjusted(differences.stream().map(PairedTests::student).toList());
    List<TestResult> wilcoxon = adjusted(differences.stream().map(PairedTests::wilcoxon).toList());
    return IntStream.range(0, differences.size())
        .mapToObj(
            i ->
                new Duel(
                    i + 1,
                    Estimates.meanInterval(differences.get(i)),
                    student.get(i),
                    wilcoxon.get(i)))
        .toList();
  }

  public int seeds() {
    return values[0].length;
  }

  public boolean isAllTied() {
    return Arrays.stream(values).allMatch(row -> Arrays.equals(row, values[0]));
  }

  public String response() {
    return byTime ? "time to best (s)" : "objective";
  }

  private static List<TestResult> adjusted(List<TestResult> raw) {
    double[] p = PairedTests.hommel(raw.stream().mapToDouble(TestResult::p).toArray());
    return IntStream.range(0, p.length)
        .mapToObj(i -> new TestResult(raw.get(i).statistic(), p[i], raw.get(i).effect()))
        .toList();
  }

  /** In a large grid, each combination of the other factors enters at its best numeric setting. */
  private static List<CellData> shortlist(List<CellData> cells) {
    if (cells.size() <= MOST_CELLS) {
      return cells;
    }
    Factors factors = new Factors(cells);
    Collection<List<CellData>> groups = Factors.groupBy(cells, factors.named()).values();
    return (groups.size() > 1 ? groups.stream().map(Factors::best) : cells.stream())
        .sorted(Factors.BEST_FIRST)
        .limit(MOST_CELLS)
        .toList();
  }
}
