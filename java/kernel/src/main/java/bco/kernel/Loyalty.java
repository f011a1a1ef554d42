package bco.kernel;

/**
 * The dissertation's ten loyalty functions (§4.2.3). All but {@link #P2} give a bee of quality O
 * the probability e^(−rate·(1 − O)) of keeping its solution, and differ only in the rate.
 */
public enum Loyalty {
  /** The rate 1/u. */
  P0,
  /** The rate 1. */
  P1,
  /** The probability is O itself. */
  P2,
  /** The rate 1/t, so that recruitment fades. */
  P3,
  /** The rate 1/√u. */
  P4,
  /** The rate √u / √(u + 1). */
  P5,
  /** The rate 1 / ln(u + 1). */
  P6,
  /** The rate 1 / (u ln(u + 1)). */
  P7,
  /** The rate 2. */
  P8,
  /** The rate ln(u + 1) / ln(u + 2). */
  P9;

  /**
   * Returns the probability that a bee stays loyal.
   *
   * @param quality the bee's scaled evaluation (O), from 0 for the worst to 1 for the best
   * @param pass the forward pass just made (u), from 1
   * @param iteration the current iteration (t), from 1
   */
  public double probability(double quality, int pass, long iteration) {
    return this == P2 ? quality : StrictMath.exp(-(1 - quality) * rate(pass, iteration));
  }

  /** Returns the rate in the exponent. */
  public double rate(int pass, long iteration) {
    // StrictMath, because Math may round differently from one JVM to the next.
    return switch (this) {
      case P0 -> 1.0 / pass;
      case P1, P2 -> 1;
      case P3 -> 1.0 / iteration;
      case P4 -> 1 / Math.sqrt(pass);
      case P5 -> Math.sqrt(pass) / Math.sqrt(pass + 1.0);
      case P6 -> 1 / StrictMath.log(pass + 1.0);
      case P7 -> 1 / (pass * StrictMath.log(pass + 1.0));
      case P8 -> 2;
      case P9 -> StrictMath.log(pass + 1.0) / StrictMath.log(pass + 2.0);
    };
  }
}
