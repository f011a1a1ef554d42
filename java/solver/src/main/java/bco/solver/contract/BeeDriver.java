package bco.solver.contract;

import bco.kernel.Algorithm;
import bco.kernel.Bee;
import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Cycle;
import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;

/** Makes bees of either kind work outside a colony. */
interface BeeDriver<B extends Bee<B>> {
  BeeFactory<B> factory();

  /** Gives a bee a fresh start, from which {@link #advance} goes on. */
  void begin(B bee, Incumbent best);

  /** Lets a bee work on. After a {@link #begin}, this is called once. */
  void advance(B bee, Incumbent best);

  /** Hands a bee a solution, and says whether bees of this kind take any. */
  boolean adopt(B bee, int[] solution);

  record Constructing<B extends ConstructiveBee<B>>(Algorithm.Constructive<B> algorithm)
      implements BeeDriver<B> {
    @Override
    public BeeFactory<B> factory() {
      return algorithm.bees();
    }

    @Override
    public void begin(B bee, Incumbent best) {
      bee.clear(best);
      construct(bee, algorithm.components() / 2);
    }

    @Override
    public void advance(B bee, Incumbent best) {
      construct(bee, algorithm.components() - algorithm.components() / 2);
    }

    @Override
    public boolean adopt(B bee, int[] solution) {
      return false;
    }

    private void construct(B bee, int components) {
      if (components > 0) {
        bee.construct(components);
      }
    }
  }

  record Improving<B extends ImprovingBee<B>>(Algorithm.Improving<B> algorithm)
      implements BeeDriver<B> {
    private static final int MOVES = 40;

    @Override
    public BeeFactory<B> factory() {
      return algorithm.bees();
    }

    @Override
    public void begin(B bee, Incumbent best) {
      // Most bees go on from where they are, as in a colony, so that late stages get their turn.
      if (!best.exists() || algorithm.cycle() == Cycle.RESTART) {
        bee.start(best);
      }
    }

    @Override
    public void advance(B bee, Incumbent best) {
      int made = bee.improve(MOVES, best.cost());
      Breach.unless(
          made >= 0 && made <= MOVES,
          "improve(" + MOVES + ", ...) returned " + made + " as its count of moves");
    }

    @Override
    public boolean adopt(B bee, int[] solution) {
      bee.adopt(solution);
      return true;
    }
  }
}
