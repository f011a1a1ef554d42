package bco.kernel.colony;

/** Where the dances of a colony's bees go out, and those of other ranks come in. */
public interface DanceFloor {
  /** Says whether any bee has a solution yet. */
  boolean hasDancer();

  /**
   * Says whether enough turns have passed for another dance, since this last said so. Guests that
   * were renewed more than once a pass would mostly leave unheard.
   */
  boolean isTimeToDance();

  /** Writes the dance of the colony's own next bee, each in turn. */
  void writeDance(int[] target);

  /** Lets a dance take the place of the oldest guest's. */
  void welcome(int[] dance);
}
