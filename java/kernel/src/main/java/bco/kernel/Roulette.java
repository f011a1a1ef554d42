package bco.kernel;

/**
 * Draws one of several weighted choices. For one thread; after construction it allocates nothing.
 */
public final class Roulette {
  private final int[] choices;
  private final double[] cumulative;
  private int size;

  public Roulette(int capacity) {
    choices = new int[capacity];
    cumulative = new double[capacity];
  }

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds a choice with a weight above 0. */
  public void add(int choice, double weight) {
    choices[size] = choice;
    cumulative[size] = (size == 0 ? 0 : cumulative[size - 1]) + weight;
    size++;
  }

  /** Returns a choice with a chance in proportion to its weight. There must be one. */
  public int spin(Rng random) {
    double ticket = random.nextDouble() * cumulative[size - 1];
    int chosen = 0;
    while (chosen < size - 1 && cumulative[chosen] <= ticket) {
      chosen++;
    }
    return choices[chosen];
  }
}
