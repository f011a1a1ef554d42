package bco.kernel;

import java.util.function.IntConsumer;

/**
 * A learning rule of the dissertation's §5.6. After iteration t, from 2 on, a component of the best
 * solution gets p ← 1 − λ(1 − p), and any other gets p ← λp.
 *
 * @param constant the c in λ = 1 − c / (t ln t), above 0 and below 1
 * @param components how many there are; they are numbered from 0
 * @param initial every component's probability at the start
 * @param sparesUnchosen whether a component keeps that until some bee has chosen it (eq. 5.12)
 */
public record Learning(
    double constant, int components, double initial, boolean sparesUnchosen, Members members) {
  /** The most components of one model, which takes 8 bytes for each. */
  public static final int MAX_COMPONENTS = 1 << 25;

  /** Names the components of a solution. It must not allocate. */
  @FunctionalInterface
  public interface Members {
    /** Gives the number of each of the solution's components to the consumer. */
    void forEach(int[] solution, IntConsumer component);
  }

  /** Refuses a constant or a probability that is not between 0 and 1. */
  public Learning {
    if (!(constant > 0 && constant < 1 && initial > 0 && initial < 1)) {
      throw new IllegalArgumentException(
          "c and the first probability must lie between 0 and 1, not "
              + constant
              + " and "
              + initial);
    }
  }

  /** Returns the learning rate λ of an iteration. The formula begins at 2, so it is 1 before. */
  public double rate(long iteration) {
    double t = (double) iteration;
    return iteration < 2 ? 1 : 1 - constant / (t * StrictMath.log(t));
  }

  /** Returns this rule with {@link #sparesUnchosen} set. */
  public Learning sparingUnchosen() {
    return new Learning(constant, components, initial, true, members);
  }
}
