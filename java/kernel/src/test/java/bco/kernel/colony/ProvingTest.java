package bco.kernel.colony;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.BeeFactory;
import bco.kernel.ColonySettings;
import bco.kernel.CombiningBee;
import bco.kernel.Cycle;
import bco.kernel.Incumbent;
import bco.kernel.Prover;
import bco.kernel.Rng;
import bco.kernel.StopReason;
import org.junit.jupiter.api.Test;

/** A bound that is proven during the search ends it, by either way that a problem can give one. */
class ProvingTest {
  private static final long OPTIMUM = 7;

  /** Never gets better, and proves one more with each forward pass if it may. */
  private static final class StuckBee implements CombiningBee<StuckBee> {
    private long passes;

    @Override
    public void start(Incumbent best) {}

    @Override
    public int improve(int moves, long bestCost) {
      passes++;
      return moves;
    }

    @Override
    public long provenBound() {
      return Math.min(OPTIMUM, passes);
    }

    @Override
    public int combine(StuckBee recruiter) {
      return 0;
    }

    @Override
    public void adopt(int[] solution) {}

    @Override
    public long cost() {
      return OPTIMUM;
    }

    @Override
    public void writeSolution(int[] target) {
      target[0] = 0;
    }
  }

  private static final class CountingProver implements Prover {
    private long bound;

    @Override
    public int advance(long bestCost) {
      bound = Math.min(bestCost, bound + 1);
      return 1;
    }

    @Override
    public long bound() {
      return bound;
    }
  }

  private static Budget search(Algorithm algorithm) {
    Budget budget = new Budget(StopRules.NONE.withIterations(100), Clock.system());
    Colony colony =
        Colony.of(algorithm, ColonySettings.DISSERTATION, budget, Rng.of(1, 0), cost -> {});
    budget.start();
    while (budget.stopReason() == null) {
      colony.iterate();
    }
    return budget;
  }

  @Test
  void aProverEndsTheSearch() {
    BeeFactory<StuckBee> bees = BeeFactory.of(random -> new StuckBee());

    assertThat(search(new Algorithm.Improving<>(1, 1, Cycle.CARRY_ON, bees)).stopReason())
        .isEqualTo(StopReason.ITERATIONS);
    assertThat(
            search(new Algorithm.Improving<>(1, 1, Cycle.CARRY_ON, bees, CountingProver::new))
                .stopReason())
        .isEqualTo(StopReason.OPTIMAL);
  }

  @Test
  void theBoundOfABeeThatCombinesEndsTheSearch() {
    Budget budget = search(Algorithm.combining(1, random -> new StuckBee()));

    assertThat(budget.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(budget.bound()).isEqualTo(OPTIMUM);
  }
}
