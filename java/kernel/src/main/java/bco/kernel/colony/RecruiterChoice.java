package bco.kernel.colony;

import bco.kernel.Recruitment;
import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.Variant;
import org.jspecify.annotations.Nullable;

/** Picks recruiters by one {@link Recruitment} rule. */
final class RecruiterChoice {
  private final Recruitment rule;
  private final Variant.@Nullable RecruitmentRule ownRule;
  private final Rng random;
  private final double[] quality;
  private final int[] recruiters;
  private final Roulette wheel;
  private int count;

  /** The caller fills both arrays before each {@link #prepare}. */
  RecruiterChoice(
      Recruitment rule,
      Variant.@Nullable RecruitmentRule own,
      Rng random,
      double[] quality,
      int[] recruiters) {
    this.rule = own == null ? rule : Recruitment.ROULETTE;
    ownRule = own;
    this.random = random;
    this.quality = quality;
    this.recruiters = recruiters;
    wheel = new Roulette(quality.length);
  }

  void prepare(int recruiterCount, int bees) {
    count = recruiterCount;
    if (rule == Recruitment.TOURNAMENT || rule == Recruitment.UNIFORM) {
      return;
    }
    double centre = rule == Recruitment.DISRUPTIVE ? meanQuality(bees) : 0;
    wheel.clear();
    for (int i = 0; i < count; i++) {
      double own = quality[recruiters[i]];
      wheel.add(
          recruiters[i],
          ownRule != null
              ? weightBy(ownRule, own)
              : rule == Recruitment.RANK ? rankOf(own) : Math.abs(own - centre));
    }
  }

  int choose() {
    if (rule == Recruitment.UNIFORM) {
      return recruiters[random.nextInt(count)];
    }
    if (rule == Recruitment.TOURNAMENT) {
      int first = recruiters[random.nextInt(count)];
      int second = recruiters[random.nextInt(count)];
      return quality[second] > quality[first] ? second : first;
    }
    return wheel.spin(random);
  }

  /** The least weight keeps a wheel of zeros turning. */
  private double weightBy(Variant.RecruitmentRule rule, double own) {
    double weight = rule.weight(own, rankOf(own), count);
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalStateException(
          "the recruitment rule " + rule.name() + " gave the weight " + weight);
    }
    return weight + Double.MIN_NORMAL;
  }

  private double meanQuality(int bees) {
    double sum = 0;
    for (int bee = 0; bee < bees; bee++) {
      sum += quality[bee];
    }
    return sum / bees;
  }

  private double rankOf(double own) {
    double rank = 0.5;
    for (int i = 0; i < count; i++) {
      double other = quality[recruiters[i]];
      rank += other < own ? 1 : other == own ? 0.5 : 0;
    }
    return rank;
  }
}
