package bco.kernel.colony;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.CombiningBee;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A colony of bees that combine starts as many as its share of the limit allows. */
class StartingTest {
  private static final int MOVES = 10_000;

  /** Takes a hundredth of the shortest limit to start. */
  private static final class SlowStarter implements CombiningBee<SlowStarter> {
    @Override
    public void start(Incumbent best) {}

    @Override
    public int movesToStart() {
      return MOVES / 100;
    }

    @Override
    public int improve(int moves, long bestCost) {
      return moves;
    }

    @Override
    public int combine(SlowStarter recruiter) {
      return 0;
    }

    @Override
    public void adopt(int[] solution) {}

    @Override
    public long cost() {
      return 1;
    }

    @Override
    public void writeSolution(int[] target) {
      target[0] = 0;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 24", "2, 1, 18", "8, 1, 9", "2, 4, 36", "32, 1, 5"})
  void theBeesOfAllRanksGrowWithTheRootOfTheirWork(int ranks, long limits, int beesEach) {
    Budget budget = new Budget(StopRules.NONE.withMoves(limits * MOVES), Clock.system());
    Colony colony =
        Colony.of(
            Algorithm.combining(1, random -> new SlowStarter()),
            ColonySettings.DISSERTATION.withSize(100, 2),
            Customs.NONE,
            new Place(ranks - 1, ranks),
            true,
            budget,
            Rng.of(1, 0),
            cost -> {});
    budget.start();
    while (budget.stopReason() == null) {
      colony.iterate();
    }

    assertThat(colony.beesAtWork()).isEqualTo(beesEach);
  }
}
