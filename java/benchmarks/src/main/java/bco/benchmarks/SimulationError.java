package bco.benchmarks;

import bco.kernel.problem.Words;
import bco.parallel.strategy.Strategy;
import bco.report.data.CellData;
import bco.report.data.Measure;
import bco.report.data.Results;
import bco.report.stats.Estimates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.hipparchus.stat.inference.MannWhitneyUTest;

/**
 * Runs the same cells under real MPI and in a simulation calibrated just before, and compares them.
 */
final class SimulationError {
  /** The JIT's result, and so the cost of a move, differs from one launch to the next. */
  private static final int LAUNCHES = 7;

  private static final String TIME =
      """
      algorithm = "bcoc"
      strategy = ["dbco", "bbco", "mbco", "cbco-fixed", "cbco-scaled", "blackboard", "ring"]
      ranks = 2
      iterations = 8000
      """;
  private static final String QUALITY =
      """
      algorithm = "bcoc"
      strategy = ["cbco-fixed", "blackboard", "ring"]
      ranks = [8, 20]
      time = "20ms"
      clock = "cpu"
      """;

  private static final String ON_TWO_RANKS =
      """
      algorithm = "bcoc"
      strategy = "cbco-fixed"
      ranks = 2
      time = "30ms"
      """;

  private SimulationError() {}

  static void inTime(String instance) throws IOException, InterruptedException {
    Map<Strategy, DescriptiveStatistics> errors = new EnumMap<>(Strategy.class);
    for (int launch = 0; launch < LAUNCHES; launch++) {
      compare(
          instance,
          3,
          TIME,
          calibrate(instance),
          (real, simulated) ->
              errors
                  .computeIfAbsent(real.setting().strategy(), absent -> new DescriptiveStatistics())
                  .addValue(
                      100 * (simulated.mean(Measure.SECONDS) / real.mean(Measure.SECONDS) - 1)));
    }
    System.out.println("| Strategy | Error in wall time |\n|---|---|");
    errors.forEach(
        (strategy, error) ->
            System.out.printf(
                "| `%s` | %s |%n", Words.label(strategy), Workbench.spread(error, "%+.1f%%")));
  }

  static void inQuality(String instance) throws IOException, InterruptedException {
    printQuality(instance, QUALITY, calibrate(instance));
  }

  static void ofMeasuredCosts(String instance) throws IOException, InterruptedException {
    for (String cost : List.of("", "move-cost = 'measured'")) {
      printQuality(instance, ON_TWO_RANKS, "transport = 'simulated'\n" + cost);
    }
  }

  private static void printQuality(String instance, String grid, String model)
      throws IOException, InterruptedException {
    System.out.println(
        "| Strategy | Ranks | MPI makespan | Simulated | Error | p |\n|---|---|---|---|---|---|");
    compare(
        instance,
        30,
        grid,
        model,
        (real, simulated) ->
            System.out.printf(
                "| `%s` | %d | %s | %s | %+.2f%% | %.2f |%n",
                Words.label(real.setting().strategy()),
                real.setting().ranks(),
                quality(real),
                quality(simulated),
                100 * (simulated.meanObjective() / real.meanObjective() - 1),
                new MannWhitneyUTest()
                    .mannWhitneyUTest(real.objectives(), simulated.objectives())));
  }

  private static String calibrate(String instance) throws IOException, InterruptedException {
    return Workbench.output("bco", "calibrate", instance, "--algorithm=bcoc", "--transport=mpi");
  }

  private static void compare(
      String instance, int runs, String grid, String model, BiConsumer<CellData, CellData> row)
      throws IOException, InterruptedException {
    Path plan =
        Workbench.plan(
            instance,
            "runs = "
                + runs
                + "\nbaselines = false\n[[grid]]\n"
                + grid
                + "transport = 'mpi'\n[[grid]]\n"
                + grid
                + model);
    Workbench.output("bco", "study", "run", plan, "--out", plan.resolveSibling("out"));
    List<CellData> cells = Results.read(plan.resolveSibling("out"), System.err::println).cells();
    for (int cell = 0; cell < cells.size() / 2; cell++) {
      row.accept(cells.get(cell), cells.get(cells.size() / 2 + cell));
    }
  }

  private static String quality(CellData cell) {
    return String.format(
        "%.2f ± %.2f", cell.meanObjective(), Estimates.deviation(cell.objectives()));
  }
}
