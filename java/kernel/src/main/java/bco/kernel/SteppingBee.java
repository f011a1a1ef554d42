package bco.kernel;

/** An improving bee that makes one move at a time: the simplest kind to write. */
public interface SteppingBee<B extends SteppingBee<B>> extends ImprovingBee<B> {
  /** Changes the solution a little, for better or worse. It stays feasible. */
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
