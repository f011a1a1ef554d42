package bco.kernel;

/** An improving bee that makes one move at a time: the simplest kind to write. */
public interface SteppingBee<B extends SteppingBee<B>> extends ImprovingBee<B> {
  /**
   * Changes the solution a little, and keeps it feasible. bco takes no move back, so the bee must
   * itself reject most moves that are worse, or it is a random walk.
   */
  void move();

  @Override
  default int improve(int moves, long bestCost) {
    int made = 0;
    while (made < moves && cost() >= bestCost) {
      move();
      made++;
    }
    return made;
  }
}
