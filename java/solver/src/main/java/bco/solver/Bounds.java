package bco.solver;

import bco.kernel.Objective;

/** Words for a bound, which is a lower one if the objective is minimised and else an upper one. */
public final class Bounds {
  private Bounds() {}

  public static String name(Objective objective) {
    return objective.maximised() ? "upper bound" : "lower bound";
  }

  /** Returns where no solution can be, as in "below the lower bound 800". */
  public static String beyond(Objective objective, long bound) {
    return (objective.maximised() ? "above the " : "below the ")
        + name(objective)
        + " "
        + objective.show(bound);
  }

  /** Returns the side of a bound on which worse values lie. */
  public static String worseSide(Objective objective) {
    return objective.maximised() ? "below" : "above";
  }
}
