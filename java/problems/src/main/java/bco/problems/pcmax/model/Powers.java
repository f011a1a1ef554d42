package bco.problems.pcmax.model;

/**
 * Powers that are the same on every JVM. {@link StrictMath#pow} is too, but allocates on Java 17.
 */
public final class Powers {
  private Powers() {}

  /** The base must not be negative. */
  public static double of(double base, double exponent) {
    return exponent == 0 ? 1 : StrictMath.exp(exponent * StrictMath.log(base));
  }
}
