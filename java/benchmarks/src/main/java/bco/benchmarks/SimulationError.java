package bco.benchmarks;

import bco.kernel.problem.Durations;
import bco.kernel.problem.Words;
import bco.report.data.CellData;
import bco.report.data.Measure;
import bco.report.data.Results;
import bco.report.stats.Estimates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.hipparchus.stat.inference.MannWhitneyUTest;

/**
 * Runs the same cells under real MPI and in a simulation calibrated just before, and compares them.
 */
final class SimulationError {
  private static final String TIME =
      """
      algorithm = "bcoc"
      strategy = "%s"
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

  private SimulationError() {}

  static void run(String instance) throws IOException, InterruptedException {
    System.out.println("| Strategy | MPI | Simulated | Error |\n|---|---|---|---|");
    for (String strategy :
        List.of("dbco", "bbco", "mbco", "cbco-fixed", "cbco-scaled", "blackboard", "ring")) {
      compare(
          instance,
          11,
          TIME.formatted(strategy),
          calibrate(instance, strategy),
          (real, simulated) -> {
            double measured = Estimates.quantile(real.values(Measure.SECONDS), 0.5);
            double projected = Estimates.quantile(simulated.values(Measure.SECONDS), 0.5);
            System.out.printf(
                "| `%s` | %s | %s | %+.1f%% |%n",
                strategy,
                Durations.show(measured * 1e9),
                Durations.show(projected * 1e9),
                100 * (projected / measured - 1));
          });
    }
    System.out.println(
        "\n| Strategy | Ranks | MPI makespan | Simulated | Error | p |\n|---|---|---|---|---|---|");
    compare(
        instance,
        30,
        QUALITY,
        calibrate(instance, "ring"),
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

  private static String calibrate(String instance, String strategy)
      throws IOException, InterruptedException {
    return Workbench.output(
        "bco",
        "calibrate",
        instance,
        "--algorithm=bcoc",
        "--transport=mpi",
        "--strategy=" + strategy);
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
