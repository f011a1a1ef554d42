package bco.kernel.problem;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;

/**
 * An algorithm, and the colony that runs it unless the user sets another.
 *
 * @param usesColony false for a standalone heuristic, to which no colony setting applies
 * @param moveNanos roughly what a move takes. It sizes Slurm jobs, and simulations that are not
 *     calibrated
 */
public record Method(
    Algorithm algorithm, ColonySettings defaults, boolean usesColony, double moveNanos) {
  private static final double TYPICAL_MOVE_NANOS = 100;

  /** Returns a method that runs in the dissertation's colony: B = 10, NC = 10, p0, roulette. */
  public static Method colony(Algorithm algorithm) {
    return colony(algorithm, ColonySettings.DISSERTATION, TYPICAL_MOVE_NANOS);
  }

  /** Returns a method with its own colony and cost of a move. */
  public static Method colony(Algorithm algorithm, ColonySettings defaults, double moveNanos) {
    return new Method(algorithm, defaults, true, moveNanos);
  }

  /** Returns a method that one bee runs alone. */
  public static Method standalone(Algorithm algorithm, double moveNanos) {
    return new Method(algorithm, ColonySettings.LONE_BEE, false, moveNanos);
  }
}
