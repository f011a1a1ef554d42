package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Cancellation;
import bco.parallel.Oversight;
import bco.parallel.Run;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.measure.RankReport;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.LaunchedCluster;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import bco.parallel.transport.ThreadCluster;
import bco.study.run.RunSettings;
import bco.study.run.TransportKind;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the bytes that each rank's thread allocates from its first step to its last. */
class AllocationTest {
  private static final int RANKS = 3;

  /**
   * The JIT itself allocates on a thread now and then, so a rank gets several runs to show zero.
   */
  private static final int RUNS = 6;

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
                  .map(options -> Product.HARD + "|" + options),
              // The default solver, where it can neither finish nor prove, so that all its parts
              // keep working.
              Stream.of(
                      "strategy=ring iterations=60", "strategy=cbco-fixed iterations=20 machines=5")
                  .map(options -> Product.UNSOLVED + "|" + options),
              Stream.of(
                      "uniform200.tsp|strategy=ring iterations=2 learning=0.5",
                      "planted300_30.pmed|strategy=ring algorithm=bcoc iterations=20 learning=0.5")
                  .map(scenario -> Product.ROOT.resolve("instances") + "/" + scenario),
              Stream.of(
                      "strategy=ring max-moves=1e5",
                      "strategy=blackboard algorithm=walk-bcoi max-moves=1e5")
                  .map(
                      options ->
                          Product.ROOT.resolve("instances/uniform1000_3sat.cnf") + "|" + options))
          .flatMap(scenarios -> scenarios)
          .toList();

  private static final class Metered implements Rank {
    private static final com.sun.management.ThreadMXBean THREADS =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Rank rank;
    private final LongConsumer onDone;
    private long before;
    private long allocated = -1;

    Metered(Rank rank, LongConsumer onDone) {
      this.rank = rank;
      this.onDone = onDone;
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
      onDone.accept(allocated);
      return rank.report();
    }
  }

  /** One MPI rank. It writes its counts to a file of its own in the given folder. */
  public static void main(String[] args) throws IOException {
    try (Cluster cluster = LaunchedCluster.find().orElseThrow().join()) {
      Files.write(
          Files.createTempFile(Path.of(args[0]), "rank", ""), measure(cluster, TransportKind.MPI));
    }
  }

  private static List<String> measure(Cluster cluster, TransportKind transport) {
    Map<String, Long> least = new ConcurrentHashMap<>();
    for (String scenario : SCENARIOS) {
      RunSettings settings = Scenarios.settings(scenario, transport, RANKS);
      boolean keepsBoard = cluster.isRoot() && scenario.contains("blackboard");
      for (int seed = 0; seed < RUNS; seed++) {
        try (Blackboard board =
            keepsBoard
                ? Blackboard.inMemory(
                    settings.input().fingerprint(), settings.search().algorithm().solutionLength())
                : null) {
          Run run =
              new Run(
                  settings.search(),
                  seed,
                  board,
                  false,
                  null,
                  new Oversight(cost -> {}, new Cancellation(), best -> {}));
          cluster.run(
              end ->
                  new Metered(
                      run.setUp(end),
                      bytes -> least.merge(scenario + " rank " + end.rank(), bytes, Math::min)));
        }
      }
    }
    return least.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue() + " bytes")
        .toList();
  }

  @Test
  void threadsAllocateNothing() {
    assertNothingAllocated(measure(new ThreadCluster(RANKS), TransportKind.THREADS));
  }

  @Test
  void mpiRanksAllocateNothing(@TempDir Path folder) throws IOException {
    Product.underMpirun(RANKS, AllocationTest.class, List.of(folder.toString()));
    List<String> counts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        counts.addAll(Files.readAllLines(file));
      }
    }
    assertNothingAllocated(counts);
  }

  private static void assertNothingAllocated(List<String> counts) {
    assertThat(counts)
        .hasSize(RANKS * SCENARIOS.size())
        .allMatch(line -> line.endsWith(": 0 bytes"));
  }
}
