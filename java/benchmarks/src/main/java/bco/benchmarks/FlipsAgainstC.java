package bco.benchmarks;

import bco.parallel.Outcome;
import bco.report.stats.Estimates;
import bco.solver.RunSettings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Flips a second beside the C WalkSAT, in alternating rounds on one core each. */
final class FlipsAgainstC {
  private static final int ROUNDS = 15;
  private static final long FLIPS = 1_000_000;
  private static final List<String> ALGORITHMS =
      List.of("walksat", "walk-bcoi", "probsat", "prob-bcoi");

  private FlipsAgainstC() {}

  static void run(List<String> files) throws IOException, InterruptedException {
    System.out.println(
        "| Formula | Algorithm | Million flips a second | Over C |\n|---|---|---|---|");
    for (String file : files) {
      List<RunSettings> settings =
          ALGORITHMS.stream()
              .map(
                  algorithm ->
                      Workbench.settings(
                          file, Map.of("algorithm", algorithm, "max-moves", Long.toString(FLIPS))))
              .toList();
      settings.forEach(each -> Workbench.solve(each, 0));
      double[][] rates = new double[1 + settings.size()][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        String[] c = Workbench.baseline("walksat-baseline", file, FLIPS, round + 1).get(0);
        rates[0][round] = Double.parseDouble(c[0]) / Double.parseDouble(c[1]) / 1e6;
        for (int i = 0; i < settings.size(); i++) {
          Outcome outcome = Workbench.solve(settings.get(i), round + 1L);
          rates[1 + i][round] =
              1e3 * (double) outcome.sum(rank -> rank.work().moves()) / (double) outcome.nanos();
        }
      }
      for (int i = 0; i < rates.length; i++) {
        double[] own = rates[i];
        DescriptiveStatistics ratios =
            new DescriptiveStatistics(
                IntStream.range(0, ROUNDS)
                    .mapToDouble(round -> own[round] / rates[0][round])
                    .toArray());
        System.out.printf(
            "| `%s` | %s | %.1f | %s |%n",
            Workbench.name(file),
            i == 0 ? "WalkSAT in C" : "`" + ALGORITHMS.get(i - 1) + "`",
            Estimates.quantile(own, 0.5),
            i == 0 ? "" : Workbench.spread(ratios, "%.2f"));
      }
    }
  }
}
