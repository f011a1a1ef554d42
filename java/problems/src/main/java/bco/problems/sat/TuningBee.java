package bco.problems.sat;

import bco.kernel.Rng;
import java.util.stream.IntStream;

/**
 * The bee of {@code prob-bcoi}: probSAT with a noise level of its own, which followers inherit with
 * a small change.
 *
 * <p>It is judged by its mean false clauses in the last pass, over the square of how far it
 * travelled. False clauses alone would favour bees that sit in a trap, and the colony would follow
 * them in.
 */
final class TuningBee extends WalkingBee<TuningBee> {
  private static final int LEVELS_EACH_WAY = 6;
  private static final double GREED_PER_LEVEL = 1.04;

  /**
   * A follower's level moves towards probSAT's own more often than away, so that it does not drift.
   */
  private static final double CHANCE_TO_MOVE_HOMEWARDS = 0.7;

  private final ProbabilityRule[] rules;
  private final int[] startOfPass;
  private int level;
  private double falseClauseFlips;
  private long flips;

  TuningBee(Walk walk, ProbabilityRule[] rules, Rng random) {
    super(walk, random);
    this.rules = rules;
    startOfPass = new int[walk.clauses.variables / Integer.SIZE + 1];
  }

  /** Returns the rule for each level, from the noisiest to the greediest. */
  static ProbabilityRule[] rulesFor(Clauses clauses) {
    return IntStream.rangeClosed(-LEVELS_EACH_WAY, LEVELS_EACH_WAY)
        .mapToObj(level -> new ProbabilityRule(clauses, StrictMath.pow(GREED_PER_LEVEL, level)))
        .toArray(ProbabilityRule[]::new);
  }

  @Override
  public int improve(int moves, long bestCost) {
    if (flips == 0) {
      walk.write(startOfPass);
    }
    int made = rules[LEVELS_EACH_WAY + level].flipMany(walk, moves, bestCost, random);
    falseClauseFlips += (double) walk.falseCount() * made;
    flips += made;
    return made;
  }

  /** Also ends the pass that is being averaged. Between passes, the false clauses alone count. */
  @Override
  public double evaluate() {
    if (flips == 0) {
      return walk.falseCount();
    }
    double distance = 1 + walk.distanceTo(startOfPass, Integer.MAX_VALUE);
    double value = falseClauseFlips / (double) flips / (distance * distance);
    falseClauseFlips = 0;
    flips = 0;
    return value;
  }

  @Override
  public void follow(TuningBee recruiter) {
    walk.copyFrom(recruiter.walk);
    double chanceDown = 0.5 + (CHANCE_TO_MOVE_HOMEWARDS - 0.5) * Integer.signum(recruiter.level);
    level =
        Math.max(
            -LEVELS_EACH_WAY,
            Math.min(
                LEVELS_EACH_WAY, recruiter.level + (random.nextDouble() < chanceDown ? -1 : 1)));
  }

  @Override
  public boolean followsOtherRanks() {
    return false;
  }
}
