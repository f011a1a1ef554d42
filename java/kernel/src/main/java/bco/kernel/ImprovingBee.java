package bco.kernel;

/** A bee of improvement BCO (BCOi), which transforms a complete solution. */
public interface ImprovingBee<B extends ImprovingBee<B>> extends Bee<B> {
  /** Takes a complete solution to start from. */
  void start(Incumbent best);

  /**
   * Makes up to so many moves. A bee whose cost is below {@code bestCost} must return early before
   * it gets worse, so that the colony can keep that solution. It may go on while it only gets
   * better.
   *
   * @return the moves made, which may be none if the bee is below {@code bestCost}
   */
  int improve(int moves, long bestCost);

  /** Abandons this bee's solution for one that another colony found. */
  void adopt(int[] solution);

  /**
   * Says whether a better solution from another rank is worth more to this bee than its own. A walk
   * that succeeds by luck says no, since ranks that all go on from one place share their luck. A
   * solution that the run starts from is always adopted.
   */
  default boolean followsOtherRanks() {
    return true;
  }

  /** Judges the bee by its cost. A bee with real values should give their signed value instead. */
  @Override
  default double evaluate() {
    return (double) cost();
  }
}
