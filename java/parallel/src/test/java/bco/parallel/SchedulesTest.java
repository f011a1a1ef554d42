package bco.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.Cancellation;
import bco.kernel.ColonySettings;
import bco.kernel.Rng;
import bco.kernel.Variant;
import bco.kernel.colony.Clock;
import bco.kernel.colony.Customs;
import bco.kernel.colony.StopRules;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.measure.Activity;
import bco.parallel.measure.Traffic;
import bco.parallel.simulation.CostModel;
import bco.parallel.simulation.SimulatedCluster;
import bco.parallel.strategy.Graph;
import bco.parallel.strategy.Lattice;
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Search;
import bco.parallel.strategy.Strategy;
import bco.parallel.strategy.Variation;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.Transport;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every strategy under seeded schedules, with slow ranks and late messages. */
class SchedulesTest {
  private static final int SCHEDULES = 1000;
  private static final int RELAYED_SCHEDULES = 100;

  /** Bees that copy, and bees that combine, whose dances have channels of their own. */
  private static Stream<Arguments> cases() {
    return Stream.of(new Digits(Digits.Flaw.NONE), new Puzzle(pair -> {}))
        .flatMap(
            instance ->
                Arrays.stream(Strategy.values())
                    .skip(1)
                    .map(strategy -> Arguments.of(strategy, instance)));
  }

  /** A simulation throws on a deadlock, and on a second message in a channel. */
  @ParameterizedTest
  @MethodSource("cases")
  void itAlwaysEndsWithTheBestOfAnyRank(Strategy strategy, Instance instance) {
    Algorithm algorithm = instance.method("bco", new Options(Map.of())).algorithm();
    try (Blackboard board =
        Blackboard.inMemory(Fingerprint.ofText(""), algorithm.solutionLength())) {
      for (int seed = 0; seed < SCHEDULES; seed++) {
        board.wipe();
        Rng random = Rng.of(seed, -1);
        LongSummaryStatistics heard = new LongSummaryStatistics();
        Cancellation cancellation = new Cancellation();
        long cancelsAt = random.nextInt(4) == 0 ? 10 + random.nextInt(50) : -1;
        RunMonitor monitor =
            new RunMonitor(
                cost -> {
                  heard.accept(cost);
                  if (cost <= cancelsAt) {
                    cancellation.cancel();
                  }
                },
                cancellation,
                null);
        int ranks = 2 + random.nextInt(8);
        Search search =
            new Search(
                algorithm,
                ColonySettings.DISSERTATION.withSize(1 + random.nextInt(4), 2),
                random.nextInt(2) == 0,
                rules(random),
                strategy,
                variation(strategy, ranks, random));
        Outcome outcome =
            Ranks.run(new Run(search, seed, board, false, null, monitor), cluster(ranks, random))
                .orElseThrow();
        assertThat(outcome.cost())
            .as("schedule %d", seed)
            .isEqualTo(instance.check(outcome.solution()));
        // Among solutions that meet a target, a repeatable run takes the one with the fewest moves.
        long goodEnough = search.isRepeatable() ? search.rules().target() : Long.MIN_VALUE;
        assertThat(Math.max(outcome.cost(), goodEnough))
            .as("schedule %d", seed)
            .isEqualTo(Math.max(heard.getMin(), goodEnough));
        assertThat(outcome.timings().histogram(Activity.RECEIVE).getTotalCount())
            .as("messages read in schedule %d", seed)
            .isEqualTo(outcome.sent(Traffic::messages));
        assertThat(outcome.stopReason()).isNotNull();
      }
    }
  }

  /** As under MPI, each rank has a monitor of its own, and only messages connect them. */
  @ParameterizedTest
  @MethodSource("cases")
  void theRelayBringsEachBestToRankZeroAndACancellationToAll(Strategy strategy, Instance instance) {
    Algorithm algorithm = instance.method("bco", new Options(Map.of())).algorithm();
    try (Blackboard board =
        Blackboard.inMemory(Fingerprint.ofText(""), algorithm.solutionLength())) {
      for (int seed = 0; seed < RELAYED_SCHEDULES; seed++) {
        board.wipe();
        Rng random = Rng.of(seed, -1);
        // Only a cancellation ends such a run.
        boolean endless = random.nextInt(2) == 0;
        int ranks = 2 + random.nextInt(8);
        Search search =
            new Search(
                algorithm,
                ColonySettings.DISSERTATION.withSize(9, 2),
                false,
                endless ? StopRules.NONE.withIterations(Long.MAX_VALUE / 1024) : rules(random),
                strategy,
                variation(strategy, ranks, random));
        LongSummaryStatistics heard = new LongSummaryStatistics();
        LongSummaryStatistics kept = new LongSummaryStatistics();
        long runSeed = seed;

        cluster(ranks, random)
            .run(
                transport -> {
                  Cancellation own = new Cancellation();
                  RunMonitor monitor =
                      new RunMonitor(
                          cost -> {
                            heard.accept(cost);
                            if (endless && transport.rank() == transport.size() - 1) {
                              own.cancel();
                            }
                          },
                          own,
                          best -> {
                            assertThat(instance.check(best.solution())).isEqualTo(best.cost());
                            if (transport.rank() == 0) {
                              kept.accept(best.cost());
                            }
                          });
                  return Ranks.setUp(
                      new Run(search, runSeed, board, false, null, monitor), new Remote(transport));
                });

        assertThat(kept.getMin()).as("schedule %d", seed).isEqualTo(heard.getMin());
      }
    }
  }

  /** Its clock runs fast, so that the relay's pauses of many milliseconds fit into these runs. */
  private record Remote(Transport inner) implements Transport, Clock {
    @Override
    public int rank() {
      return inner.rank();
    }

    @Override
    public int size() {
      return inner.size();
    }

    @Override
    public boolean isLocal() {
      return false;
    }

    @Override
    public Clock clock() {
      return this;
    }

    @Override
    public long wallNanos() {
      return 10_000 * inner.clock().wallNanos();
    }

    @Override
    public long cpuNanos() {
      return 10_000 * inner.clock().cpuNanos();
    }

    @Override
    public void charge(int moves) {
      inner.clock().charge(moves);
    }

    @Override
    public Outbox outbox(int receiver, Lane lane, int capacity) {
      return inner.outbox(receiver, lane, capacity);
    }

    @Override
    public Inbox inbox(int sender, Lane lane, int capacity) {
      return inner.inbox(sender, lane, capacity);
    }
  }

  private static StopRules rules(Rng random) {
    StopRules rules =
        switch (random.nextInt(4)) {
          case 0 -> StopRules.NONE.withIterations(1 + random.nextInt(30));
          case 1 -> StopRules.NONE.withMoves(1 + random.nextInt(2000));
          default ->
              StopRules.NONE.withTime(
                  1 + random.nextInt(20_000), TimeBasis.values()[random.nextInt(2)]);
        };
    return switch (random.nextInt(4)) {
      case 0 -> rules.withTarget(15 + random.nextInt(30));
      case 1 -> rules.withStagnation(1 + random.nextInt(8));
      default -> rules;
    };
  }

  /**
   * A graph is one of ours, or drawn from empty to complete; most sparse ones are not connected.
   */
  private static Variation variation(Strategy strategy, int ranks, Rng random) {
    long interval = strategy.cooperates() && random.nextInt(3) == 0 ? 1 + random.nextInt(5) : 0;
    if (strategy != Strategy.GRAPH) {
      return new Variation(Customs.NONE, null, Variation.BEST, interval);
    }
    Variant.Topology topology =
        random.nextInt(3) == 0
            ? Lattice.values()[random.nextInt(Lattice.values().length)]
            : new Drawn(random, random.nextInt(6) / 5.0);
    return new Variation(
        Customs.NONE,
        new Graph(topology, ranks),
        random.nextInt(2) == 0 ? Variation.BEST : new Whims("whims"),
        interval);
  }

  private record Drawn(Rng random, double density) implements Variant.Topology {
    @Override
    public String name() {
      return "drawn";
    }

    @Override
    public int[] receivers(int rank, int ranks) {
      return IntStream.range(0, ranks).filter(other -> random.nextDouble() < density).toArray();
    }
  }

  private record Whims(String name) implements Variant.Migration {
    @Override
    public boolean sends(long iterations, boolean improved, double progress) {
      return true;
    }

    @Override
    public int emigrant(long[] costs, Rng random) {
      return random.nextInt(costs.length + 1) + BEST;
    }

    @Override
    public int replaced(long[] costs, long cost, Rng random) {
      return random.nextInt(costs.length + 2) + NOBODY;
    }
  }

  private static Cluster cluster(int ranks, Rng random) {
    double longestDelay = Math.pow(10, random.nextInt(7));
    return new SimulatedCluster(
        ranks,
        rank ->
            new CostModel(
                random.nextInt(4) == 0 ? 1000 : 10, random.nextInt(3000), random.nextInt(500), 5),
        () -> random.nextInt(3) == 0 ? random.nextDouble() * longestDelay : 0);
  }
}
