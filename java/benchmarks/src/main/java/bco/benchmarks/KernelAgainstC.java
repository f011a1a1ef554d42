package bco.benchmarks;

import bco.parallel.Outcome;
import bco.solver.RunSettings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.hipparchus.stat.inference.MannWhitneyUTest;

/** BCOc with B=10 and NC=10 beside the plain C program, in alternating rounds on one core each. */
final class KernelAgainstC {
  private static final int ROUNDS = 20;
  private static final int RUNS_PER_ROUND = 5;
  private static final long MOVES_PER_RUN = 1_000_000;

  private KernelAgainstC() {}

  static void run(List<String> files) throws IOException, InterruptedException {
    System.out.println(
        "| Instance | Iterations | C, per s | Java, per s | Ratio | C makespan | Java makespan | p |");
    System.out.println("|---|---|---|---|---|---|---|---|");
    for (String file : files) {
      compare(file);
    }
  }

  private static void compare(String file) throws IOException, InterruptedException {
    long tasks =
        Workbench.settings(file, Map.of("algorithm", "bcoc")).search().algorithm().solutionLength();
    long iterations = Math.max(10, MOVES_PER_RUN / (10 * tasks));
    RunSettings settings =
        Workbench.settings(
            file, Map.of("algorithm", "bcoc", "iterations", Long.toString(iterations)));
    LongStream.range(0, 30).forEach(seed -> Workbench.solve(settings, seed));

    Side c = new Side();
    Side java = new Side();
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int round = 0; round < ROUNDS; round++) {
      long firstSeed = 1L + (long) round * RUNS_PER_ROUND;
      for (String[] run :
          Workbench.baseline(
              "bcoc-baseline", file, 10, 10, iterations, firstSeed, RUNS_PER_ROUND)) {
        c.add(Long.parseLong(run[0]), iterations, Double.parseDouble(run[1]));
      }
      for (int run = 0; run < RUNS_PER_ROUND; run++) {
        Outcome outcome = Workbench.solve(settings, firstSeed + run);
        java.add(
            outcome.cost(),
            outcome.sum(rank -> rank.work().iterations()),
            (double) outcome.nanos() / 1e9);
      }
      ratios.addValue(java.endRound() / c.endRound());
    }
    System.out.printf(
        "| `%s` | %d | %,.0f | %,.0f | %s | %s | %s | %.2f |%n",
        Workbench.name(file),
        iterations,
        c.rates.getPercentile(50),
        java.rates.getPercentile(50),
        Workbench.spread(ratios, "%.1f"),
        c.quality(),
        java.quality(),
        new MannWhitneyUTest()
            .mannWhitneyUTest(c.makespans.getValues(), java.makespans.getValues()));
  }

  private static final class Side {
    final DescriptiveStatistics makespans = new DescriptiveStatistics();
    final DescriptiveStatistics rates = new DescriptiveStatistics();
    private long iterations;
    private double seconds;

    void add(long makespan, long runIterations, double runSeconds) {
      makespans.addValue((double) makespan);
      iterations += runIterations;
      seconds += runSeconds;
    }

    double endRound() {
      double rate = (double) iterations / seconds;
      rates.addValue(rate);
      iterations = 0;
      seconds = 0;
      return rate;
    }

    String quality() {
      return String.format("%.1f ± %.1f", makespans.getMean(), makespans.getStandardDeviation());
    }
  }
}
