package bco.problems.pcmax.exact;

import bco.kernel.Rng;

/** Chooses machines by how much the relaxation uses them, with noise so that no two dives agree. */
final class Rounding {

  private static final double FAVOUR_FOR_LENGTH = 3;
  private static final double WHOLE = 0.95;
  private static final double UNUSED = 1e-4;

  private final Remainder remainder;
  private final Relaxation relaxation;
  private final Trail trail;
  private final Effort effort;
  private final Rng random;
  private final Pattern pattern;
  private final Pattern other;
  private final double[] score;

  Rounding(Remainder remainder, Relaxation relaxation, Trail trail, Effort effort, Rng random) {
    this.remainder = remainder;
    this.relaxation = relaxation;
    this.trail = trail;
    this.effort = effort;
    this.random = random;
    pattern = new Pattern(remainder.mostTasks);
    other = new Pattern(remainder.mostTasks);
    score = new double[relaxation.mostPlaces];
  }

  /** Fills the machines that the relaxation has whole. */
  void roundDown() {
    for (int place = 0; place < relaxation.places(); place++) {
      relaxation.read(place, pattern);
      double amount = relaxation.amount(place);
      while (amount > WHOLE && trail.tryToFill(pattern)) {
        amount--;
      }
    }
  }

  /**
   * Fills machines down to a depth, if it can. Long tasks go first, to keep short ones for the end.
   */
  void roundUp(int depth) {
    int places = relaxation.places();
    for (int place = 0; place < places; place++) {
      score[place] = 0;
      if (relaxation.amount(place) > UNUSED) {
        relaxation.read(place, pattern);
        double longest = remainder.shareOfMachine(pattern.kinds[0]);
        score[place] = noisyAmount(place) * (1 + FAVOUR_FOR_LENGTH * longest);
      }
    }
    for (int best = takeBest(places); best >= 0 && trail.depth() < depth; best = takeBest(places)) {
      relaxation.read(best, pattern);
      trail.tryToFill(pattern);
    }
  }

  /**
   * Lists children with the most promising last, or in any order. Returns false if there is no
   * room.
   */
  boolean list(Patterns children, boolean inAnyOrder) {
    int count = children.count();
    for (int child = 0; child < count; child++) {
      children.read(child, pattern);
      score[child] = count == 1 || inAnyOrder ? 1 + random.nextDouble() : 1 / promise(pattern);
    }
    for (int child = takeBest(count); child >= 0; child = takeBest(count)) {
      children.read(child, pattern);
      if (!trail.list(pattern)) {
        return false;
      }
    }
    return true;
  }

  /** Always above zero and finite, since a child that is left out would break a proof. */
  private double promise(Pattern child) {
    double promise = 0.01 * child.worth(relaxation.priceOfKind) + 1e-7 * random.nextDouble();
    for (int place = 0; place < relaxation.places(); place++) {
      if (relaxation.amount(place) > 0.01) {
        relaxation.read(place, other);
        promise += child.isSameAs(other) ? noisyAmount(place) : 0;
      }
    }
    effort.add(2L * relaxation.places());
    return promise > 1e-9 ? Math.min(promise, 1e9) : 1e-9;
  }

  private double noisyAmount(int place) {
    return relaxation.amount(place) * (1 + random.nextDouble());
  }

  /** Returns the first with the highest score and zeroes that, or -1 if all are zero. */
  private int takeBest(int count) {
    int best = -1;
    double highest = 0;
    for (int each = 0; each < count; each++) {
      if (score[each] > highest) {
        highest = score[each];
        best = each;
      }
    }
    if (best >= 0) {
      score[best] = 0;
    }
    effort.add(count);
    return best;
  }
}
