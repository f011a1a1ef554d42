package bco.problems.sat;

import java.util.Arrays;

/**
 * Balint and Schöning's probSAT: a literal's chance falls with the clauses that it breaks. For
 * 3-SAT it goes as (1 + breaks)^−cb, and for longer clauses as cb^−breaks.
 */
final class ProbabilityRule implements FlipRule {
  /** Their values of cb for clauses of 3, 4, 5, 6 and 7 literals. */
  private static final double[] CB = {2.38, 3.0, 3.7, 5.1, 5.4};

  private static final int MOST_BREAKS = 63;

  private final double[] chances = new double[MOST_BREAKS + 1];

  ProbabilityRule(Clauses clauses) {
    this(clauses, 1);
  }

  /**
   * Raises every chance to the power {@code greed}: above 1 there is less noise, and below 1 more.
   */
  ProbabilityRule(Clauses clauses, double greed) {
    long meanLength = Math.round((double) clauses.literals.length / Math.max(1, clauses.count));
    int index = (int) Math.max(0, Math.min(CB.length - 1, meanLength - 3));
    Arrays.setAll(
        chances,
        breaks ->
            index == 0
                ? StrictMath.pow(1 + breaks, -greed * CB[0])
                : StrictMath.pow(CB[index], -greed * breaks));
  }

  @Override
  public int choose(Walk walk, int first, int end, int bits) {
    int[] literals = walk.clauses.literals;
    double total = 0;
    for (int at = first; at < end; at++) {
      total += chanceOf(walk, literals[at]);
    }
    double ticket = (double) (bits & 0xffffffffL) * 0x1p-32 * total;
    int chosen = end - 1;
    for (int at = first; at < end - 1; at++) {
      ticket -= chanceOf(walk, literals[at]);
      chosen -= (int) (Double.doubleToRawLongBits(ticket) >>> 63);
    }
    return literals[chosen];
  }

  private double chanceOf(Walk walk, int literal) {
    return chances[Math.min(walk.breaksOf(literal), MOST_BREAKS)];
  }
}
