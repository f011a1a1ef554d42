package bco.kernel.colony;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.Rng;
import bco.kernel.StopReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColonyTest {
  private final ScriptedBee good = new ScriptedBee(1000);
  private final ScriptedBee bad = new ScriptedBee(2000);
  private final List<Long> improvements = new ArrayList<>();
  private Budget budget;

  /** A move takes a microsecond of wall time, and half that of processor time. */
  private static final class MoveClock implements Clock {
    private long moves;

    @Override
    public long wallNanos() {
      return 1000 * moves;
    }

    @Override
    public long cpuNanos() {
      return 500 * moves;
    }

    @Override
    public void charge(int made) {
      moves += made;
    }
  }

  private Algorithm constructive(int components) {
    return new Algorithm.Constructive<ScriptedBee>(1, components, hive -> List.of(good, bad));
  }

  private Algorithm improving(boolean restarts) {
    return new Algorithm.Improving<ScriptedBee>(
        1, 5, restarts ? Cycle.RESTART : Cycle.CARRY_ON, hive -> List.of(good, bad));
  }

  @Test
  void theShortFactoriesMakeAMoveForEachNumber() {
    assertThat(Algorithm.constructive(7, random -> good).movesPerIteration(3)).isEqualTo(7);
    assertThat(Algorithm.improving(7, random -> good).movesPerIteration(3)).isEqualTo(21);
  }

  /** Under p2 the worst bee is never loyal. */
  private Colony search(Algorithm algorithm, int passes, StopRules rules) {
    budget = new Budget(rules, new MoveClock());
    Colony colony =
        Colony.of(
            algorithm,
            new ColonySettings(2, passes, Loyalty.P2, Recruitment.ROULETTE),
            budget,
            Rng.of(1, 0),
            improvements::add);
    budget.start();
    while (budget.stopReason() == null) {
      colony.iterate();
    }
    return colony;
  }

  @Test
  void spreadsComponentsOverPassesAndRecruitsBetweenThem() {
    Colony colony = search(constructive(11), 3, StopRules.NONE.withIterations(1));
    assertThat(bad.calls)
        .containsExactly("clear", "construct 4", "follow", "construct 4", "construct 3");
    assertThat(good.calls).doesNotContain("follow");
    assertThat(colony.recruitmentCounts()).isEqualTo(new RecruitmentCounts(2, 3, 1, 0));
    assertThat(budget.moves()).isEqualTo(22);
  }

  @Test
  void makesNoMorePassesThanComponents() {
    Colony colony = search(constructive(2), 10, StopRules.NONE.withIterations(1));
    assertThat(good.calls).containsExactly("clear", "construct 1", "construct 1");
    assertThat(colony.recruitmentCounts().backwardPasses()).isEqualTo(1);
  }

  @Test
  void anAdoptedSolutionGuidesTheNextConstruction() {
    Colony colony = search(constructive(1), 1, StopRules.NONE.withIterations(1));
    assertThat(colony.adopt(1000, new int[] {1000})).isFalse();
    assertThat(colony.adopt(7, new int[] {7})).isTrue();
    colony.iterate();
    assertThat(good.calls).contains("clear 7");
    assertThat(colony.best().solution()).containsExactly(7);
    assertThat(improvements).containsExactly(1000L);
  }

  @Test
  void anAdoptedSolutionReplacesTheWorstImprovingBee() {
    Colony colony = search(improving(false), 1, StopRules.NONE.withIterations(1));
    bad.cost = 3000;
    colony.adopt(7, new int[] {7});
    colony.iterate();
    assertThat(bad.calls).contains("adopt");
    assertThat(good.calls).doesNotContain("adopt");
  }

  @ParameterizedTest
  @CsvSource({"true,3", "false,1"})
  void improvingBeesRestartOnlyIfAsked(boolean restarts, int starts) {
    search(improving(restarts), 2, StopRules.NONE.withIterations(3));
    assertThat(Collections.frequency(good.calls, "start")).isEqualTo(starts);
    assertThat(budget.moves()).isEqualTo(3 * 2 * 2 * 5);
  }

  @Test
  void improvementKeepsEveryNewBestAndStopsAtTheTargetMidPass() {
    good.gainPerMove = 1;
    search(improving(false), 2, StopRules.NONE.withTarget(997));
    assertThat(improvements).containsExactly(1000L, 999L, 998L, 997L);
    assertThat(budget.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(budget.moves()).isEqualTo(3);
  }

  @Test
  void aProofEndsTheSearch() {
    search(constructive(1), 1, StopRules.NONE.withBound(1000).withTarget(1500));
    assertThat(budget.stopReason()).isEqualTo(StopReason.OPTIMAL);
  }

  @Test
  void aMoveLimitIsExactForImprovementAndEndsTheIterationForConstruction() {
    search(improving(false), 2, StopRules.NONE.withMoves(33));
    assertThat(budget.moves()).isEqualTo(33);
    search(constructive(10), 2, StopRules.NONE.withMoves(33));
    assertThat(budget.moves()).isEqualTo(40);
    assertThat(budget.stopReason()).isEqualTo(StopReason.MOVES);
  }

  @Test
  void stagnationCountsFromTheLastImprovement() {
    search(constructive(1), 1, StopRules.NONE.withStagnation(5));
    assertThat(budget.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertThat(budget.iterations()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"WALL,50000", "CPU,100000"})
  void aTimeLimitCountsItsOwnClock(TimeBasis basis, long moves) {
    search(constructive(10), 2, StopRules.NONE.withTime(50_000_000, basis));
    assertThat(budget.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(budget.moves()).isBetween(moves, moves + moves / 50);
  }

  @Test
  void timeCutsALongIterationShortButNeverTheFirst() {
    Colony colony = search(constructive(1_000_000), 1, StopRules.NONE.withTime(1, TimeBasis.WALL));
    assertThat(colony.best().exists()).isTrue();
    search(constructive(1_000_000), 1, StopRules.NONE.withTime(2_500_000_000L, TimeBasis.WALL));
    assertThat(budget.moves()).isBetween(2_500_000L, 2_510_000L);
  }

  @Property(seed = "1", tries = 200)
  void sharesLoseNoWork(
      @ForAll @LongRange(min = 1, max = 1_000_000) long limit,
      @ForAll @IntRange(min = 1, max = 50) int ranks) {
    StopRules rules = StopRules.NONE.withIterations(limit);
    long[] shares =
        IntStream.range(0, ranks)
            .mapToLong(rank -> rules.share(rank, ranks).iterations())
            .toArray();
    assertThat(Arrays.stream(shares).sum()).isEqualTo(limit);
    assertThat(shares[0] - shares[ranks - 1]).isBetween(0L, 1L);
    assertThat(rules.share(0, ranks).moves()).isEqualTo(StopRules.UNLIMITED);
  }
}
