package bco.solver;

import static org.assertj.core.api.Assertions.assertThat;

import bco.parallel.Ranks;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.measure.RankReport;
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import bco.parallel.transport.TransportKind;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Counts the bytes that each rank's thread allocates from its first step to its last. */
public final class AllocationMeter {
  public static final int RANKS = 3;

  private static final int SEEDS = 3;

  /** The JIT itself allocates on a thread now and then, so each seed gets several tries. */
  private static final int TRIES = 8;

  private static final List<String> SCENARIOS =
      Stream.of(
              Stream.of(
                      "algorithm=bcoc strategy=dbco iterations=900 recruitment=rank",
                      "algorithm=bcoc strategy=bbco iterations=300 recruitment=tournament loyalty=p3",
                      "algorithm=bcoc strategy=mbco time=40ms clock=cpu",
                      "algorithm=bcoc strategy=cbco-fixed iterations=300 evaluation=max-ev2",
                      "algorithm=slpt-ses strategy=cbco-scaled time=20ms",
                      "algorithm=bcoc strategy=blackboard iterations=300",
                      "algorithm=bcoc strategy=ring iterations=300")
                  .map(options -> Checkout.HARD + "|" + options),
              // The default solver, where it can neither finish nor prove, so that all its parts
              // keep working.
              Stream.of(
                      "strategy=ring iterations=60", "strategy=cbco-fixed iterations=20 machines=5")
                  .map(options -> Checkout.UNSOLVED + "|" + options),
              Stream.of(
                      "uniform200.tsp|strategy=ring iterations=2 bees=3 learning=0.5",
                      "uniform200.tsp|strategy=ring max-moves=1000",
                      "uniform200.tsp|strategy=blackboard max-moves=1000",
                      "uniform200.tsp|strategy=hypercube max-moves=1000 exchange-interval=2",
                      "uniform200.tsp|strategy=cbco-scaled max-moves=1000",
                      "orders2000_500.txt|strategy=ring max-moves=1.5e6",
                      "planted300_30.pmed|strategy=ring algorithm=bcoc iterations=20 learning=0.5")
                  .map(scenario -> Checkout.ROOT.resolve("instances") + "/" + scenario),
              Stream.of(
                      "strategy=ring max-moves=1e5",
                      "strategy=blackboard algorithm=walk-bcoi max-moves=1e5")
                  .map(
                      options ->
                          Checkout.ROOT.resolve("instances/uniform1000_3sat.cnf") + "|" + options))
          .flatMap(scenarios -> scenarios)
          .toList();

  private AllocationMeter() {}

  /** Returns a line for each rank of each seed of each scenario, to the root process. */
  public static List<String> measure(ProcessGroup processes, TransportKind transport) {
    List<String> counts = new ArrayList<>();
    for (String scenario : SCENARIOS) {
      RunSettings settings = Scenarios.settings(scenario, transport, RANKS);
      for (int seed = 0; seed < SEEDS; seed++) {
        long[] least = new long[RANKS];
        Arrays.fill(least, Long.MAX_VALUE);
        for (int tries = 0;
            tries < TRIES
                && processes.rootDecides(() -> Arrays.stream(least).anyMatch(bytes -> bytes > 0));
            tries++) {
          for (RankReport report : runOnce(processes, settings, seed)) {
            least[report.rank()] = Math.min(least[report.rank()], report.nanos());
          }
        }
        for (int rank = 0; rank < RANKS; rank++) {
          counts.add(scenario + " seed " + seed + " rank " + rank + ": " + least[rank] + " bytes");
        }
      }
    }
    return counts;
  }

  public static void assertNothingAllocated(List<String> counts) {
    assertThat(counts)
        .hasSize(RANKS * SEEDS * SCENARIOS.size())
        .allMatch(line -> line.endsWith(": 0 bytes"));
  }

  private static List<RankReport> runOnce(ProcessGroup processes, RunSettings settings, int seed) {
    try (Blackboard board =
        processes.isRoot() && settings.layout().strategy().hasMaster()
            ? Blackboard.inMemory(
                settings.input().fingerprint(), settings.search().algorithm().solutionLength())
            : null) {
      Run run = new Run(settings.search(), seed, board, false, null, RunMonitor.none().withRelay());
      return processes
          .clusterOr(settings::localCluster)
          .run(end -> new Metered(Ranks.setUp(run, end)));
    }
  }

  /** Its report has the bytes in place of the time, which takes them to the root. */
  private static final class Metered implements Rank {
    private static final com.sun.management.ThreadMXBean THREADS =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Rank rank;
    private long before;
    private long allocated = Long.MAX_VALUE;

    Metered(Rank rank) {
      this.rank = rank;
    }

    @Override
    public void start() {
      before = THREADS.getCurrentThreadAllocatedBytes();
      rank.start();
    }

    @Override
    public Step step() {
      Step step = rank.step();
      allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
      return step;
    }

    @Override
    public RankReport report() {
      RankReport own = rank.report();
      return new RankReport(
          own.rank(),
          own.host(),
          allocated,
          0,
          0,
          own.work(),
          0,
          own.timings(),
          List.of(),
          List.of(),
          new int[0]);
    }
  }
}
