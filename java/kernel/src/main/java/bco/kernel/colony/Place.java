package bco.kernel.colony;

/** A colony's place among those that cooperate. */
public record Place(int rank, int ranks) {
  public static final Place ALONE = new Place(0, 1);

  /** Enough to sample the other ranks' bees, and few enough to be renewed often. */
  private static final int GUESTS = 8;

  /** Returns how many dances of other ranks a colony of bees that combine holds. */
  public int guests() {
    return ranks > 1 ? GUESTS : 0;
  }
}
