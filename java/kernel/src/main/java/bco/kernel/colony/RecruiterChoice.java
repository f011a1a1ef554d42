package bco.kernel.colony;

import bco.kernel.Recruitment;
import bco.kernel.Rng;

/** Picks recruiters by one {@link Recruitment} rule. */
final class RecruiterChoice {
  private final Recruitment rule;
  private final Rng random;
  private final double[] quality;
  private final int[] recruiters;
  private final double[] cumulativeWeight;
  private int count;

  /** The caller fills both arrays before each {@link #prepare}. */
  RecruiterChoice(Recruitment rule, Rng random, double[] quality, int[] recruiters) {
    this.rule = rule;
    this.random = random;
    this.quality = quality;
    this.recruiters = recruiters;
    cumulativeWeight = new double[quality.length];
  }

  void prepare(int recruiterCount) {
    count = recruiterCount;
    if (rule == Recruitment.TOURNAMENT) {
      return;
    }
    double centre = rule == Recruitment.DISRUPTIVE ? meanQuality() : 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      double own = quality[recruiters[i]];
      total += rule == Recruitment.RANK ? rankOf(own) : Math.abs(own - centre);
      cumulativeWeight[i] = total;
    }
  }

  int choose() {
    if (rule == Recruitment.TOURNAMENT) {
      int first = recruiters[random.nextInt(count)];
      int second = recruiters[random.nextInt(count)];
      return quality[second] > quality[first] ? second : first;
    }
    double ticket = random.nextDouble() * cumulativeWeight[count - 1];
    // Counts the wedges that end above the ticket by their sign bits, which needs no branch.
    int chosen = count - 1;
    for (int i = 0; i < count - 1; i++) {
      chosen -= (int) (Double.doubleToRawLongBits(ticket - cumulativeWeight[i]) >>> 63);
    }
    return recruiters[chosen];
  }

  private double meanQuality() {
    double sum = 0;
    for (double value : quality) {
      sum += value;
    }
    return sum / quality.length;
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
