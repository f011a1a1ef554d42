package bco.benchmarks;

import bco.kernel.Rng;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.Colony;
import bco.kernel.problem.Durations;
import bco.parallel.Outcome;
import bco.parallel.strategy.Search;
import bco.solver.RunSettings;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** What a rank's histograms and logs cost: the same search as a timed rank and as a bare colony. */
final class TimingCost {
  private static final int WARM_UP_ROUNDS = 20;
  private static final int ROUNDS = 100;

  private TimingCost() {}

  static void run(List<String> files) {
    System.out.println("| Instance | Algorithm | An iteration | Time as a rank over time bare |");
    System.out.println("|---|---|---|---|");
    for (String file : files) {
      for (String algorithm : List.of("bcoc", "slpt-bf")) {
        compare(file, algorithm);
      }
    }
  }

  private static void compare(String file, String algorithm) {
    RunSettings settings =
        Workbench.settings(file, Map.of("algorithm", algorithm, "max-moves", "3e6"));
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    DescriptiveStatistics iterationNanos = new DescriptiveStatistics();
    for (int seed = 0; seed < WARM_UP_ROUNDS + ROUNDS; seed++) {
      // Each side goes first in turn.
      long bare = seed % 2 == 0 ? bareNanos(settings.search(), seed) : 0;
      Outcome timed = Workbench.solve(settings, seed);
      bare = seed % 2 == 0 ? bare : bareNanos(settings.search(), seed);
      if (seed >= WARM_UP_ROUNDS) {
        ratios.addValue((double) timed.nanos() / (double) bare);
        iterationNanos.addValue(
            (double) bare / (double) timed.sum(rank -> rank.work().iterations()));
      }
    }
    System.out.printf(
        "| `%s` | %s | %s | %s |%n",
        Workbench.name(file),
        algorithm,
        Durations.show(iterationNanos.getPercentile(50)),
        Workbench.spread(ratios, "%.3f"));
  }

  private static long bareNanos(Search search, long seed) {
    Budget budget = new Budget(search.rules(), Clock.system());
    Colony colony =
        Colony.of(search.algorithm(), search.colony(), budget, Rng.of(seed, 0), cost -> {});
    budget.start();
    while (budget.stopReason() == null) {
      colony.iterate();
    }
    return budget.wallNanos();
  }
}
