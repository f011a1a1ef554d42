package bco.kernel;

/** A bee of improvement BCO (BCOi), which transforms a complete solution. */
public interface ImprovingBee<B extends ImprovingBee<B>> extends Bee<B> {
  /** Takes a complete solution to start from. */
  void start(Incumbent best);

  /**
   * Makes up to so many moves. A bee that gets below {@code bestCost} must return before it gets
   * worse again, so that the colony can keep that solution.
   *
   * @return the moves made, at least one
   */
  int improve(int moves, long bestCost);

  /** Abandons this bee's solution for one that another colony found. */
  void adopt(int[] solution);
}
