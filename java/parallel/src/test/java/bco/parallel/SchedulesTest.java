package bco.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.Cancellation;
import bco.kernel.ColonySettings;
import bco.kernel.Rng;
import bco.kernel.colony.Clock;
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
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Search;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.Transport;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Map;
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
        Search search =
            new Search(
                algorithm,
                ColonySettings.DISSERTATION.withSize(1 + random.nextInt(4), 2),
                random.nextInt(2) == 0,
                rules(random),
                strategy);
        Outcome outcome =
            Ranks.run(new Run(search, seed, board, false, null, monitor), cluster(random))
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
        Search search =
            new Search(
                algorithm,
                ColonySettings.DISSERTATION.withSize(9, 2),
                false,
                endless ? StopRules.NONE.withIterations(Long.MAX_VALUE / 1024) : rules(random),
                strategy);
        LongSummaryStatistics heard = new LongSummaryStatistics();
        LongSummaryStatistics kept = new LongSummaryStatistics();
        long runSeed = seed;

        cluster(random)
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

  private static Cluster cluster(Rng random) {
    double longestDelay = Math.pow(10, random.nextInt(7));
    return new SimulatedCluster(
        2 + random.nextInt(8),
        rank ->
            new CostModel(
                random.nextInt(4) == 0 ? 1000 : 10, random.nextInt(3000), random.nextInt(500), 5),
        () -> random.nextInt(3) == 0 ? random.nextDouble() * longestDelay : 0);
  }
}
