package bco.solver.contract;

import bco.kernel.Algorithm;
import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import bco.kernel.colony.ColonyHive;
import bco.kernel.colony.Place;
import java.util.Arrays;

/** Finds a bee that takes every move as it comes, and so searches no better than a random walk. */
final class Aimlessness {
  private static final int STARTS = 5;
  private static final int MOVES = 4000;
  private static final double WORSENING_SHARE_OF_A_WALK = 0.3;

  /** A walk's values spread about its start's, and a search leaves them many spreads behind. */
  private static final double SPREADS_OF_A_WALK = 1.5;

  private Aimlessness() {}

  static <B extends ImprovingBee<B>> boolean shownBy(Algorithm.Improving<B> algorithm) {
    B bee =
        algorithm
            .bees()
            .create(
                new ColonyHive(
                    1, 0, Rng.of(1, 0), algorithm.solutionLength(), Place.ALONE, () -> 1))
            .get(0);
    double gain = 0;
    double spread = 0;
    int worsenings = 0;
    for (int start = 0; start < STARTS; start++) {
      Incumbent best = new Incumbent(algorithm.solutionLength());
      bee.start(best);
      double first = bee.evaluate();
      double[] late = new double[MOVES / 2];
      for (int move = 0; move < MOVES; move++) {
        best.offer(bee);
        long before = bee.cost();
        bee.improve(1, best.cost());
        late[move % late.length] = bee.evaluate();
        worsenings += bee.cost() > before ? 1 : 0;
      }
      double mean = Arrays.stream(late).average().orElseThrow();
      gain += first - mean;
      spread +=
          Math.sqrt(
              Arrays.stream(late)
                  .map(value -> (value - mean) * (value - mean))
                  .average()
                  .orElseThrow());
    }
    return worsenings > WORSENING_SHARE_OF_A_WALK * STARTS * MOVES
        && gain < SPREADS_OF_A_WALK * spread;
  }
}
