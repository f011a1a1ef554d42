package bco.kernel;

/** A way to search one instance. It is immutable, and every rank builds its own colony from it. */
public sealed interface Algorithm {
  /** Returns the number of ints in a solution. */
  int solutionLength();

  /**
   * Constructive BCO. An iteration spreads the components evenly over its forward passes.
   *
   * @param components the moves that complete a solution
   */
  record Constructive<B extends ConstructiveBee<B>>(
      int solutionLength, int components, BeeFactory<B> bees) implements Algorithm {}

  /**
   * Improvement BCO.
   *
   * @param movesPerPass each bee's moves in one forward pass (NCT)
   * @param restarts whether bees start anew in each iteration, or carry on
   */
  record Improving<B extends ImprovingBee<B>>(
      int solutionLength, int movesPerPass, boolean restarts, BeeFactory<B> bees)
      implements Algorithm {
    public Improving {
      if (movesPerPass < 1) {
        throw new IllegalArgumentException("a pass needs at least one move, not " + movesPerPass);
      }
    }
  }
}
