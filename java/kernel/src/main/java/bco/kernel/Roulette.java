package bco.kernel;

/**
 * Draws one of several weighted choices. For one thread; after construction it allocates nothing.
 */
public final class Roulette {
  private final int[] choices;
  private final double[] cumulative;
  private int size;

  /** Makes an empty wheel with room for so many choices. */
  public Roulette(int capacity) {
    choices = new int[capacity];
    cumulative = new double[capacity];
  }

  /** Removes all choices. */
  public void clear() {
    size = 0;
  }

  /** Says whether there is no choice. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds a choice. Its weight is not negative, and some choice has one above 0. */
  public void add(int choice, double weight) {
    choices[size] = choice;
    cumulative[size] = (size == 0 ? 0 : cumulative[size - 1]) + weight;
    size++;
  }

  /** Returns a choice with a chance in proportion to its weight. There must be one. */
  public int spin(Rng random) {
    double ticket = random.nextDouble() * cumulative[size - 1];
    // Counts the wedges that end above the ticket by their sign bits, which needs no branch.
    int chosen = size - 1;
    for (int i = 0; i < size - 1; i++) {
      chosen -= (int) (Double.doubleToRawLongBits(ticket - cumulative[i]) >>> 63);
    }
    return choices[chosen];
  }
}
