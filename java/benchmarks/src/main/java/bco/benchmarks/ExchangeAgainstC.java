package bco.benchmarks;

import bco.kernel.problem.Durations;
import bco.parallel.PingPong;
import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import java.io.IOException;
import java.util.Arrays;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * One exchange through the official bindings and through the bridge, beside the same in C. Launches
 * alternate.
 */
final class ExchangeAgainstC {
  private static final int LAUNCHES = 9;
  private static final int REPEATS = 24;

  private ExchangeAgainstC() {}

  static void run() throws IOException, InterruptedException {
    System.out.println(
        "| Bytes | C | Bindings | Bridge | Bindings over C | Bridge over bindings |\n|---|---|---|---|---|---|");
    for (int numbers : new int[] {128, 5000, 100_000}) {
      int roundTrips = 20_000_000 / (1000 + 2 * numbers);
      DescriptiveStatistics inC = new DescriptiveStatistics();
      DescriptiveStatistics inJava = new DescriptiveStatistics();
      DescriptiveStatistics ratios = new DescriptiveStatistics();
      DescriptiveStatistics bridged = new DescriptiveStatistics();
      DescriptiveStatistics bridgeRatios = new DescriptiveStatistics();
      for (int launch = 0; launch < LAUNCHES; launch++) {
        double c =
            settled(
                Workbench.numbersFromTwoRanks(
                    Workbench.root().resolve("build/cmake/native/exchange-baseline"),
                    numbers,
                    roundTrips,
                    REPEATS));
        double java =
            settled(
                Workbench.numbersFromTwoRanks(
                    Workbench.asRank(true, "exchange-rank", numbers, roundTrips)));
        double bridge =
            settled(
                Workbench.numbersFromTwoRanks(
                    Workbench.asRank(false, "exchange-rank", numbers, roundTrips)));
        bridged.addValue(bridge);
        bridgeRatios.addValue(bridge / java);
        inC.addValue(c);
        inJava.addValue(java);
        ratios.addValue(java / c);
      }
      System.out.printf(
          "| %,d | %s | %s | %s | %s | %s |%n",
          numbers * Integer.BYTES,
          Durations.show(inC.getPercentile(50)),
          Durations.show(inJava.getPercentile(50)),
          Durations.show(bridged.getPercentile(50)),
          Workbench.spread(ratios, "%.2f"),
          Workbench.spread(bridgeRatios, "%.2f"));
    }
  }

  static void asRank(int numbers, int roundTrips) {
    try (ProcessGroup job = MpiService.find().orElseThrow().join()) {
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        double nanos = PingPong.nanosEach(Workbench.ranksOf(job), numbers, roundTrips);
        if (job.isRoot()) {
          System.out.println(nanos);
        }
      }
    }
  }

  /** Returns the median of the later half, when the JIT has done its work. */
  private static double settled(double[] repeats) {
    return new DescriptiveStatistics(
            Arrays.copyOfRange(repeats, repeats.length / 2, repeats.length))
        .getPercentile(50);
  }
}
