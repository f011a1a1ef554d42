package bco.benchmarks;

import bco.kernel.StopReason;
import bco.parallel.Outcome;
import bco.report.stats.Estimates;
import bco.report.stats.Interval;
import bco.solver.RunSettings;
import java.util.List;
import java.util.Map;

/**
 * The default solver's time to the optimum on two real threads against one, in alternating runs.
 */
final class TwoRanks {
  private TwoRanks() {}

  static void run(int seeds, List<String> files) {
    System.out.println(
        "| Instance | One rank | Two ranks | Speedup (95% CI) | In moves a rank |\n|---|---|---|---|---|");
    double[][] relative = new double[2][seeds * files.size()];
    int pooled = 0;
    for (String file : files) {
      RunSettings one = Workbench.settings(file, Map.of("time", "2m"));
      RunSettings two = Workbench.settings(file, Map.of("time", "2m", "ranks", "2"));
      Workbench.solve(two, 0);
      double[][] seconds = new double[2][seeds];
      double[] moves = new double[2];
      for (int seed = 0; seed < seeds; seed++) {
        for (int side = 0; side < 2; side++) {
          Outcome outcome = Workbench.solve(side == 0 ? one : two, seed + 1L);
          if (outcome.stopReason() != StopReason.OPTIMAL) {
            throw new IllegalStateException(file + " was not solved in two minutes");
          }
          seconds[side][seed] = (double) outcome.nanos() / 1e9;
          moves[side] += (double) outcome.sum(rank -> rank.work().moves()) / (side + 1);
        }
      }
      Interval speedup =
          Estimates.bootstrap(
              seeds,
              sample -> Estimates.sum(seconds[0], sample) / Estimates.sum(seconds[1], sample));
      System.out.printf(
          "| `%s` | %.2f s | %.2f s | %.2f (%.2f to %.2f) | %.2f |%n",
          Workbench.name(file),
          Estimates.mean(seconds[0]),
          Estimates.mean(seconds[1]),
          speedup.estimate(),
          speedup.low(),
          speedup.high(),
          moves[0] / moves[1]);
      for (int seed = 0; seed < seeds; seed++, pooled++) {
        relative[0][pooled] = seconds[0][seed] / Estimates.mean(seconds[0]);
        relative[1][pooled] = seconds[1][seed] / Estimates.mean(seconds[0]);
      }
    }
    Interval all =
        Estimates.bootstrap(
            pooled,
            sample -> Estimates.sum(relative[0], sample) / Estimates.sum(relative[1], sample));
    System.out.printf(
        "| All, weighted alike | | | %.2f (%.2f to %.2f) | |%n",
        all.estimate(), all.low(), all.high());
  }
}
