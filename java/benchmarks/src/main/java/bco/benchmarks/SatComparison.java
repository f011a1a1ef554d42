package bco.benchmarks;

import bco.kernel.problem.Durations;
import bco.parallel.Outcome;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import bco.solver.RunSettings;
import bco.solver.record.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What the default costs to find a model beside a colony of two, in flips and in time, with runs
 * taken in turn. An argument is a formula, or a folder of them.
 */
final class SatComparison {
  private static final List<Map<String, String>> ALGORITHMS =
      List.of(Map.of("time", "10s"), Map.of("bees", "2", "time", "10s"));

  private SatComparison() {}

  static void run(int seeds, List<String> sets) {
    System.out.println(
        "| Formulas | Algorithm | Solved in 10 s | Thousand flips a model | ms a model | Slowest run |\n|---|---|---|---|---|---|");
    for (String set : sets) {
      Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
      for (Path file :
          Files.isDirectory(Path.of(set))
              ? Folders.list(Path.of(set), ".cnf")
              : List.of(Path.of(set))) {
        List<RunSettings> settings =
            ALGORITHMS.stream()
                .map(options -> Workbench.settings(file.toString(), options))
                .toList();
        for (long seed = 1; seed <= seeds; seed++) {
          for (RunSettings each : settings) {
            outcomes
                .computeIfAbsent(
                    each.algorithm() + ", B = " + each.search().colony().bees(),
                    absent -> new ArrayList<>())
                .add(Workbench.solve(each, seed));
          }
        }
      }
      outcomes.forEach(
          (algorithm, runs) -> {
            long solved = runs.stream().filter(run -> run.cost() == 0).count();
            System.out.printf(
                "| `%s` | `%s` | %d of %d | %s | %s | %s |%n",
                Workbench.name(set),
                algorithm,
                solved,
                runs.size(),
                perModel(runs, solved, run -> (double) run.sum(rank -> rank.work().moves()) / 1e3),
                perModel(runs, solved, run -> (double) run.nanos() / 1e6),
                Durations.show(
                    (double) runs.stream().mapToLong(Outcome::nanos).max().orElseThrow()));
          });
    }
  }

  /** Returns the expected cost of a model, failed runs included, with its standard error. */
  private static String perModel(List<Outcome> runs, long solved, ToDoubleFunction<Outcome> cost) {
    double[] values = runs.stream().mapToDouble(cost).toArray();
    return Value.rounded(Arrays.stream(values).sum() / (double) solved).shown()
        + " ± "
        + Value.rounded(Estimates.deviation(values) * Math.sqrt(values.length) / (double) solved)
            .shown();
  }
}
