package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.Cancellation;
import bco.kernel.ColonySettings;
import bco.kernel.Rng;
import bco.kernel.colony.StopRules;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.parallel.Outcome;
import bco.parallel.Oversight;
import bco.parallel.Run;
import bco.parallel.Search;
import bco.parallel.Strategy;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.measure.Activity;
import bco.parallel.measure.Traffic;
import bco.parallel.simulation.CostModel;
import bco.parallel.simulation.SimulatedCluster;
import bco.parallel.transport.Cluster;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every strategy under seeded schedules, with slow ranks and late messages. */
class SchedulesTest {
  private static final int SCHEDULES = 1000;
  private static final Instance DIGITS = new Digits(Digits.Flaw.NONE);
  private static final Algorithm ALGORITHM =
      DIGITS.method("bco", new Options(Map.of())).algorithm();

  /** A simulation throws on a deadlock, and on a second message in a channel. */
  @ParameterizedTest
  @EnumSource(value = Strategy.class, names = "SEQUENTIAL", mode = EnumSource.Mode.EXCLUDE)
  @Timeout(300)
  void itAlwaysEndsWithTheBestOfAnyRank(Strategy strategy) {
    try (Blackboard board =
        Blackboard.inMemory(Fingerprint.ofText(""), ALGORITHM.solutionLength())) {
      for (int seed = 0; seed < SCHEDULES; seed++) {
        board.wipe();
        Rng random = Rng.of(seed, -1);
        LongSummaryStatistics heard = new LongSummaryStatistics();
        Cancellation cancellation = new Cancellation();
        long cancelsAt = random.nextInt(4) == 0 ? 20 + random.nextInt(40) : -1;
        Oversight oversight =
            new Oversight(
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
                ALGORITHM,
                ColonySettings.DISSERTATION.withSize(1 + random.nextInt(4), 2),
                random.nextInt(2) == 0,
                rules(random),
                strategy);
        Outcome outcome =
            new Run(search, seed, board, false, null, oversight).on(cluster(random)).orElseThrow();
        assertThat(outcome.cost())
            .as("schedule %d", seed)
            .isEqualTo(DIGITS.check(outcome.solution()));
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
