package bco.problems.sat;

import bco.kernel.Rng;

/** The bee of the dissertation's Chapter 9, and of the standalone walks. */
final class FlippingBee extends WalkingBee<FlippingBee> {
  private final FlipRule rule;
  private final boolean judgedByBreaks;

  /**
   * A bee is judged by its false clauses (ev1), or by the least break count in a random one (ev2).
   */
  FlippingBee(Walk walk, FlipRule rule, boolean judgedByBreaks, Rng random) {
    super(walk, random);
    this.rule = rule;
    this.judgedByBreaks = judgedByBreaks;
  }

  @Override
  public int improve(int moves, long bestCost) {
    return rule.flipMany(walk, moves, bestCost, random);
  }

  @Override
  public double evaluate() {
    if (!judgedByBreaks || walk.falseCount() == 0) {
      return walk.falseCount();
    }
    Clauses clauses = walk.clauses;
    int clause = walk.falseClause(random.nextLong());
    int least = Integer.MAX_VALUE;
    for (int at = clauses.start[clause]; at < clauses.start[clause + 1]; at++) {
      least = Math.min(least, walk.breaksOf(clauses.literals[at]));
    }
    return least;
  }

  @Override
  public void follow(FlippingBee recruiter) {
    walk.copyFrom(recruiter.walk);
  }
}
