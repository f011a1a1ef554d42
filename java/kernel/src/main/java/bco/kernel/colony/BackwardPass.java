package bco.kernel.colony;

import bco.kernel.Bee;
import bco.kernel.ColonySettings;
import bco.kernel.Rng;

/** Steps (ii) to (iv) of Figure 4.4: evaluation, the loyalty decision, and recruitment. */
final class BackwardPass<B extends Bee<B>> {
  private final B[] bees;
  private final Rng random;
  private final double[] quality;
  private final int[] recruiters;
  private final int[] uncommitted;
  private final LoyaltyDecision loyalty;
  private final RecruiterChoice recruiterChoice;
  private long passes;
  private long followers;
  private long allEqual;
  private long allLoyal;

  BackwardPass(B[] bees, ColonySettings settings, Rng random) {
    this.bees = bees;
    this.random = random;
    quality = new double[bees.length];
    recruiters = new int[bees.length];
    uncommitted = new int[bees.length];
    loyalty = new LoyaltyDecision(settings.loyalty(), settings.passes());
    recruiterChoice = new RecruiterChoice(settings.recruitment(), random, quality, recruiters);
  }

  void run(int pass, long iteration) {
    passes++;
    if (!evaluate()) {
      allEqual++;
      return;
    }
    int loyal = decideLoyalty(pass, iteration);
    if (loyal == bees.length) {
      allLoyal++;
      return;
    }
    recruiterChoice.prepare(loyal);
    for (int i = 0; i < bees.length - loyal; i++) {
      bees[uncommitted[i]].follow(bees[recruiterChoice.choose()]);
    }
    followers += bees.length - loyal;
  }

  RecruitmentCounts counts() {
    return new RecruitmentCounts(passes, passes * bees.length - followers, allEqual, allLoyal);
  }

  /**
   * Scales the evaluations to qualities, 1 for the best and 0 for the worst, unless all are equal.
   */
  private boolean evaluate() {
    double best = Double.POSITIVE_INFINITY;
    double worst = Double.NEGATIVE_INFINITY;
    for (int b = 0; b < bees.length; b++) {
      double evaluation = bees[b].evaluate();
      quality[b] = evaluation;
      best = Math.min(best, evaluation);
      worst = Math.max(worst, evaluation);
    }
    double range = worst - best;
    if (range == 0) {
      return false;
    }
    if (!Double.isFinite(range)) {
      throw new IllegalStateException(
          "bees must evaluate to finite numbers, not " + best + " to " + worst);
    }
    for (int b = 0; b < bees.length; b++) {
      quality[b] = (worst - quality[b]) / range;
    }
    return true;
  }

  private int decideLoyalty(int pass, long iteration) {
    loyalty.prepare(pass, iteration);
    int loyal = 0;
    for (int b = 0; b < bees.length; b++) {
      // Each bee is written to both lists, and only the right one grows.
      recruiters[loyal] = b;
      uncommitted[b - loyal] = b;
      loyal += loyalty.decide(quality[b], random.nextDouble());
    }
    return loyal;
  }
}
