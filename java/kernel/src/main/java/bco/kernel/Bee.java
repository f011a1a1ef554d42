package bco.kernel;

/**
 * One bee's solution, partial or complete. Implement {@link ConstructiveBee} or {@link
 * ImprovingBee}.
 *
 * <p>A colony calls its bees from one thread, and no method may allocate. Costs are minimised;
 * {@link Objective} makes them from maximised or real values.
 *
 * @param <B> the implementing class
 */
public interface Bee<B extends Bee<B>> {
  /** Judges this bee for the backward pass. Lower is better, and the value must be finite. */
  double evaluate();

  /** Abandons this bee's solution for a copy of the recruiter's. */
  void follow(B recruiter);

  /**
   * Returns the cost of this bee's solution. A constructive bee is asked only when that is
   * complete; an improving bee that has taken its solution apart answers {@link Incumbent#NONE}.
   */
  long cost();

  /** Writes this bee's complete solution in the form that ranks exchange and the checker reads. */
  void writeSolution(int[] target);
}
