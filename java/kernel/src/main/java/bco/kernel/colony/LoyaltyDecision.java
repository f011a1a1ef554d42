package bco.kernel.colony;

import bco.kernel.Loyalty;
import java.util.Arrays;

/**
 * Decides loyalty exactly as {@link Loyalty#probability} does, almost always without an
 * exponential: a table brackets e^(−x), and only a draw that lands inside the bracket needs the
 * true value.
 */
final class LoyaltyDecision {
  private static final int STEPS_PER_UNIT = 512;
  private static final int LARGEST_RATE = 2;
  private static final double[] DECAY = new double[LARGEST_RATE * STEPS_PER_UNIT + 2];

  static {
    Arrays.setAll(DECAY, step -> StrictMath.exp(-step / (double) STEPS_PER_UNIT));
  }

  private final Loyalty loyalty;
  private final double[] rateAfterPass;
  private double rate;

  LoyaltyDecision(Loyalty loyalty, int passes) {
    this.loyalty = loyalty;
    rateAfterPass = new double[passes];
    Arrays.setAll(rateAfterPass, index -> loyalty.rate(index + 1, 1));
  }

  void prepare(int pass, long iteration) {
    rate = loyalty == Loyalty.P3 ? loyalty.rate(pass, iteration) : rateAfterPass[pass - 1];
  }

  /** Returns 1 for loyal and 0 for not, as a number: a branch on a coin toss is mispredicted. */
  int decide(double quality, double draw) {
    double probability = quality;
    if (loyalty != Loyalty.P2) {
      double exponent = (1 - quality) * rate;
      int step = (int) (exponent * STEPS_PER_UNIT);
      probability = DECAY[step];
      if ((draw - probability) * (draw - DECAY[step + 1]) <= 0) {
        probability = StrictMath.exp(-exponent);
      }
    }
    return (int) (Double.doubleToRawLongBits(draw - probability) >>> 63);
  }
}
