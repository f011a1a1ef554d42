package bco.benchmarks;

import bco.report.stats.Estimates;
import bco.solver.RunSettings;
import bco.solver.record.Folders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The dissertation's table of mean flips, over the first 100 formulas of two SATLIB sets. */
final class MeanFlips {
  private static final int RUNS_A_FILE = 30;
  private static final List<String> ROWS =
      List.of(
          "uf50-218 algorithm=rand",
          "uf50-218 algorithm=rand-bcoi loyalty=p8",
          "uf50-218 algorithm=rand-bcoi loyalty=p1",
          "uf50-218 algorithm=rand-bcoi loyalty=p2",
          "uf100-430 algorithm=walksat",
          "uf100-430 algorithm=walk-bcoi moves=100 loyalty=p2 evaluation=min-ev1",
          "uf100-430 algorithm=walk-bcoi moves=100 loyalty=p2 evaluation=min-ev2",
          "uf100-430 algorithm=walk-bcoi");

  private MeanFlips() {}

  static void run(Path satlib) {
    System.out.println("| Set and options | Mean flips |\n|---|---|");
    for (String row : ROWS) {
      List<String> words = List.of(row.split(" "));
      Map<String, String> options = new HashMap<>(Map.of("max-moves", "1e6"));
      words.stream()
          .skip(1)
          .map(word -> word.split("=", 2))
          .forEach(option -> options.put(option[0], option[1]));
      List<Path> files = Folders.list(satlib.resolve(words.get(0)), ".cnf");
      double mean = 0;
      double variance = 0;
      for (Path file : files) {
        RunSettings settings = Workbench.settings(file.toString(), options);
        double[] flips =
            LongStream.rangeClosed(1, RUNS_A_FILE)
                .mapToDouble(
                    seed ->
                        (double) Workbench.solve(settings, seed).sum(rank -> rank.work().moves()))
                .toArray();
        mean += Estimates.mean(flips) / files.size();
        variance += Math.pow(Estimates.deviation(flips) / files.size(), 2) / RUNS_A_FILE;
      }
      System.out.printf("| %s | %,.0f ± %,.0f |%n", row, mean, Math.sqrt(variance));
    }
  }
}
