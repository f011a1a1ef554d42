package bco.benchmarks;

import bco.kernel.colony.Clock;
import bco.kernel.colony.StopRules;
import bco.parallel.Ranks;
import bco.parallel.measure.RankReport;
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Search;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.MpiService;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.Transport;
import bco.solver.RunSettings;
import bco.solver.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * What two real MPI ranks keep of one's speed. Within one launch, each parallel run stands between
 * two measurements of sequential runs: in each process while the other sleeps, and in both at once.
 * The second shows what the machine itself loses when both cores are busy.
 */
final class RankEfficiency {
  private static final List<String> STRATEGIES =
      List.of("dbco", "bbco", "mbco", "cbco-fixed", "cbco-scaled", "blackboard", "ring");
  private static final int LAUNCHES = 3;
  private static final int ROUNDS = 11;
  private static final int WARM_UP_ROUNDS = 2;
  private static final int BOTH = -1;
  private static final String COOPERATING_TIME = "150ms";

  private RankEfficiency() {}

  static void run(String file, String algorithm, long moves)
      throws IOException, InterruptedException {
    List<DescriptiveStatistics> kept =
        Stream.generate(DescriptiveStatistics::new).limit(2L * STRATEGIES.size()).toList();
    for (int launch = 0; launch < LAUNCHES; launch++) {
      double[] ratios =
          Workbench.numbersFromTwoRanks(
              Workbench.asRank(true, "efficiency-rank", file, algorithm, moves));
      for (int at = 0; at < ratios.length; at++) {
        kept.get(at % kept.size()).addValue(ratios[at]);
      }
    }
    System.out.println(
        "| Strategy | Over one run alone | Over two separate runs at once |\n|---|---|---|");
    for (int at = 0; at < STRATEGIES.size(); at++) {
      System.out.printf(
          "| `%s` | %s | %s |%n",
          STRATEGIES.get(at),
          Workbench.spread(kept.get(2 * at), "%.3f"),
          Workbench.spread(kept.get(2 * at + 1), "%.3f"));
    }
  }

  static void asRank(String file, String algorithm, long moves) {
    try (ProcessGroup job = MpiService.find().orElseThrow().join();
        Solver solver = new Solver(job, RunMonitor.none())) {
      Cluster cluster = Workbench.ranksOf(job);
      Search sequential =
          Workbench.settings(
                  file, Map.of("algorithm", algorithm, "max-moves", "" + moves, "bees", "10"))
              .search();
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (String strategy : STRATEGIES) {
          boolean dividesMoves = strategy.equals("dbco") || strategy.equals("mbco");
          boolean fixedWork = dividesMoves || strategy.equals("bbco");
          RunSettings settings =
              Workbench.settings(
                  file,
                  Map.of(
                      "algorithm",
                      algorithm,
                      "strategy",
                      strategy,
                      "transport",
                      "mpi",
                      fixedWork ? "max-moves" : "time",
                      fixedWork ? "" + (dividesMoves ? 2 : 1) * moves : COOPERATING_TIME,
                      "bees",
                      strategy.equals("bbco") ? "20" : "10"));
          double first = rate(separately(cluster, sequential, 0), fixedWork);
          double atOnce =
              rate(
                  separately(cluster, sequential, BOTH).stream()
                      .skip(strategy.equals("blackboard") ? 1 : 0)
                      .toList(),
                  fixedWork);
          List<RankReport> parallel =
              solver.run(settings, 1).map(result -> result.outcome().ranks()).orElse(List.of());
          double second = rate(separately(cluster, sequential, 1), fixedWork);
          if (round >= 0 && job.isRoot()) {
            // The processes' compiled code differs, and only the second searches under a master.
            System.out.println(
                rate(parallel, fixedWork)
                    / (strategy.equals("blackboard") ? second : (first + second) / 2));
            System.out.println(rate(parallel, fixedWork) / atOnce);
          }
        }
      }
    }
  }

  private static List<RankReport> separately(Cluster cluster, Search search, int busy) {
    return cluster.run(
        transport ->
            Ranks.setUp(
                new Run(
                    busy == BOTH || transport.rank() == busy
                        ? search
                        : search.withRules(StopRules.NONE.withIterations(0)),
                    1,
                    null,
                    false,
                    null,
                    RunMonitor.none()),
                new Alone(transport.clock())));
  }

  /**
   * Returns moves a nanosecond and searching rank. Fixed work takes as long as its slowest rank. A
   * cooperating rank searches for a fixed time, and all its waits count.
   */
  private static double rate(List<RankReport> ranks, boolean fixedWork) {
    long slowest = ranks.stream().mapToLong(RankReport::nanos).max().orElse(1);
    return ranks.stream()
        .filter(rank -> rank.work().moves() > 0)
        .mapToDouble(
            rank -> (double) rank.work().moves() / (double) (fixedWork ? slowest : rank.nanos()))
        .average()
        .orElse(0);
  }

  /** Makes a rank of the job believe that it is the only one. */
  private record Alone(Clock clock) implements Transport {
    @Override
    public int rank() {
      return 0;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public Outbox outbox(int receiver, Lane lane, int capacity) {
      throw new IllegalStateException("a lone rank has nobody to send to");
    }

    @Override
    public Inbox inbox(int sender, Lane lane, int capacity) {
      throw new IllegalStateException("a lone rank has nobody to hear from");
    }
  }
}
