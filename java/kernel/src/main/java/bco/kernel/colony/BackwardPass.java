package bco.kernel.colony;

import bco.kernel.Bee;
import bco.kernel.ColonySettings;
import bco.kernel.Rng;
import bco.kernel.Variant;
import org.jspecify.annotations.Nullable;

/** Steps (ii) to (iv) of Figure 4.4: evaluation, the loyalty decision, and recruitment. */
final class BackwardPass<B extends Bee<B>> {
  private final B[] bees;
  private final Rng random;
  private final double[] quality;
  private final int[] recruiters;
  private final int[] uncommitted;
  private final LoyaltyDecision loyalty;
  private final Variant.@Nullable LoyaltyFunction ownLoyalty;
  private final RecruiterChoice recruiterChoice;
  private int count;
  private long passes;
  private long recruiting;
  private long allEqual;
  private long allLoyal;

  BackwardPass(B[] bees, ColonySettings settings, Customs customs, Rng random) {
    ownLoyalty = customs.loyalty();
    this.bees = bees;
    this.random = random;
    quality = new double[bees.length];
    recruiters = new int[bees.length];
    uncommitted = new int[bees.length];
    loyalty = new LoyaltyDecision(settings.loyalty(), settings.passes());
    recruiterChoice =
        new RecruiterChoice(
            settings.recruitment(), customs.recruitment(), random, quality, recruiters);
  }

  /** Makes each bee that is not loyal copy one that is. */
  void run(int pass, long iteration) {
    int loyal = findLoyal(bees.length, pass, iteration);
    if (loyal < count) {
      recruiterChoice.prepare(loyal, count);
      for (int i = 0; i < count - loyal; i++) {
        bees[uncommitted[i]].follow(bees[recruiterChoice.choose()]);
      }
    }
  }

  /** Finds the recruiters among the first so many bees, for {@link #recruiterFor}. */
  void callRecruiters(int present, int pass, long iteration) {
    recruiterChoice.prepare(findLoyal(present, pass, iteration), count);
  }

  /** Returns another bee than the follower, if there is one. */
  int recruiterFor(int follower) {
    int chosen = recruiterChoice.choose();
    return chosen != follower || count == 1
        ? chosen
        : (follower + 1 + random.nextInt(count - 1)) % count;
  }

  private int findLoyal(int present, int pass, long iteration) {
    count = present;
    int loyal = count;
    if (evaluate()) {
      loyal = decideLoyalty(pass, iteration);
      allLoyal += loyal == count ? 1 : 0;
    } else {
      allEqual++;
      for (int b = 0; b < count; b++) {
        quality[b] = 1;
        recruiters[b] = b;
      }
    }
    passes++;
    recruiting += loyal;
    return loyal;
  }

  RecruitmentCounts counts() {
    return new RecruitmentCounts(passes, recruiting, allEqual, allLoyal);
  }

  /**
   * Scales the evaluations to qualities, 1 for the best and 0 for the worst, unless all are equal.
   */
  private boolean evaluate() {
    double best = Double.POSITIVE_INFINITY;
    double worst = Double.NEGATIVE_INFINITY;
    for (int b = 0; b < count; b++) {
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
    for (int b = 0; b < count; b++) {
      quality[b] = (worst - quality[b]) / range;
    }
    return true;
  }

  private int decideLoyalty(int pass, long iteration) {
    loyalty.prepare(pass, iteration);
    int loyal = 0;
    for (int b = 0; b < count; b++) {
      // Each bee is written to both lists, and only the right one grows.
      recruiters[loyal] = b;
      uncommitted[b - loyal] = b;
      double draw = random.nextDouble();
      loyal +=
          ownLoyalty == null
              ? loyalty.decide(quality[b], draw)
              : quality[b] == 1 || draw < ownLoyalty.probability(quality[b], pass, iteration)
                  ? 1
                  : 0;
    }
    return loyal;
  }
}
