package bco.kernel.problem;

import bco.kernel.Rng;
import java.util.Arrays;

/**
 * Metropolis's rule, at whatever temperature accepts a wanted share of the worse moves. So it needs
 * no scale of the values, and warms by itself in a deep hollow.
 */
final class Thermostat {
  private static final double SLOWEST_RESPONSE = 0.01;

  /** Quantiles of the exponential distribution, in place of a logarithm a move. */
  private static final double[] THRESHOLDS = new double[4096];

  static {
    Arrays.setAll(THRESHOLDS, at -> -StrictMath.log((at + 0.5) / THRESHOLDS.length));
  }

  private final Rng random;
  private double temperature;
  private double response;
  private double odds;

  Thermostat(Rng random) {
    this.random = random;
  }

  /** Forgets the temperature, and finds the next one quickly. */
  void reset() {
    temperature = 0;
    response = 0.3;
  }

  void aimAt(double share) {
    odds = share / (1 - share);
  }

  boolean acceptsWorse(double loss) {
    if (temperature == 0) {
      temperature = loss * odds;
    }
    boolean accepted = loss < temperature * THRESHOLDS[random.nextInt(THRESHOLDS.length)];
    temperature *= accepted ? 1 - response : 1 + response * odds;
    if (accepted) {
      response = Math.max(SLOWEST_RESPONSE, response / (1 + response));
    }
    return accepted;
  }
}
