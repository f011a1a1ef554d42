package bco.kernel;

/** The best solution that a colony has found or adopted so far. */
public final class Incumbent {
  /** The cost before there is any solution. */
  public static final long NONE = Long.MAX_VALUE;

  private final int[] solution;
  private long cost = NONE;

  /** Makes one that has no solution yet. */
  public Incumbent(int solutionLength) {
    solution = new int[solutionLength];
  }

  /** Says whether there is a solution. */
  public boolean exists() {
    return cost != NONE;
  }

  /** Returns the solution's cost, or {@link #NONE}. */
  public long cost() {
    return cost;
  }

  /** Returns the solution itself, not a copy: read it, and do not keep it. */
  public int[] solution() {
    return solution;
  }

  /** Takes a copy of the solution if it is strictly better, and says whether it was. */
  public boolean offer(long otherCost, int[] other) {
    if (otherCost >= cost) {
      return false;
    }
    System.arraycopy(other, 0, solution, 0, solution.length);
    cost = otherCost;
    return true;
  }

  /** The same for a bee's solution. Colonies call these; bees only read. */
  public boolean offer(Bee<?> bee) {
    long beeCost = bee.cost();
    if (beeCost >= cost) {
      return false;
    }
    bee.writeSolution(solution);
    cost = beeCost;
    return true;
  }
}
