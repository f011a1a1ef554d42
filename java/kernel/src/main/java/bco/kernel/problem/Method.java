package bco.kernel.problem;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;

/**
 * An algorithm, and the colony that runs it unless the user sets another.
 *
 * @param usesColony false for a standalone heuristic, to which no colony setting applies
 */
public record Method(Algorithm algorithm, ColonySettings defaults, boolean usesColony) {
  public static Method colony(Algorithm algorithm, ColonySettings defaults) {
    return new Method(algorithm, defaults, true);
  }

  public static Method standalone(Algorithm algorithm) {
    return new Method(algorithm, ColonySettings.LONE_BEE, false);
  }
}
