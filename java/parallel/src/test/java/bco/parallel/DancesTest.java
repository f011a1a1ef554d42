package bco.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.ColonySettings;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Fingerprint;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.measure.RankReport;
import bco.parallel.measure.Traffic;
import bco.parallel.simulation.CostModel;
import bco.parallel.simulation.SimulatedCluster;
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Search;
import bco.parallel.strategy.Strategy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DancesTest {
  private static Outcome run(Puzzle puzzle, Strategy strategy, int ranks) {
    Search search =
        new Search(
            puzzle.algorithm(),
            ColonySettings.DISSERTATION.withSize(2, 2),
            false,
            StopRules.NONE.withIterations(600),
            strategy);
    try (Blackboard board = Blackboard.inMemory(Fingerprint.ofText(""), Puzzle.BITS)) {
      return Ranks.run(
              new Run(search, 1, board, false, null, RunMonitor.none()),
              new SimulatedCluster(ranks, new CostModel(50_000, 2000, 500, 5)))
          .orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RING, 2",
    "RING, 8",
    "RING, 24",
    "BLACKBOARD, 3",
    "BLACKBOARD, 9",
    "CBCO_FIXED, 8",
    "CBCO_SCALED, 2",
    "CBCO_SCALED, 24"
  })
  void theSharesOfAllRanksAddUpInEveryRank(Strategy strategy, int ranks) {
    Set<List<Integer>> fromAndTo = new HashSet<>();
    Outcome outcome =
        run(new Puzzle(pair -> fromAndTo.add(List.of(pair[0], pair[1]))), strategy, ranks);

    assertThat(outcome.ranks()).allMatch(rank -> rank.best().orElseThrow().cost() == 0);
    int searchers = strategy.searchers(ranks);
    assertThat(fromAndTo)
        .noneMatch(pair -> pair.get(0).equals(pair.get(1)))
        .hasSizeGreaterThanOrEqualTo(searchers * Math.min(searchers - 1, 7));
  }

  @ParameterizedTest
  @EnumSource(names = {"DBCO", "BBCO", "MBCO"})
  void independentRanksDoAllTheWorkEachAndHearNoDance(Strategy strategy) {
    List<int[]> dances = new ArrayList<>();

    assertThat(run(new Puzzle(dances::add), strategy, 2).cost()).isZero();
    assertThat(dances).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"RING", "BLACKBOARD"})
  void dancesKeepToTheTopology(Strategy strategy) {
    for (RankReport rank : run(new Puzzle(pair -> {}), strategy, 5).ranks()) {
      List<Integer> neighbours =
          strategy == Strategy.RING
              ? List.of((rank.rank() + 4) % 5)
              : rank.rank() == 0 ? List.of(1, 2, 3, 4) : List.of(0);

      assertThat(
              rank.sent().stream()
                  .filter(sent -> sent.lane().equals("dance") && sent.solutions() > 0)
                  .map(Traffic::receiver))
          .isEqualTo(neighbours);
    }
  }
}
