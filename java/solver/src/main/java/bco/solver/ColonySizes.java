package bco.solver;

import bco.kernel.Algorithm;
import bco.kernel.colony.StopRules;
import bco.parallel.strategy.Search;

/** Fits a colony of bees that combine to the limits of its run. */
final class ColonySizes {
  static final int MAX_BEES = 100_000;

  private ColonySizes() {}

  /** Leaves any other search as it is, and one that has no limit of time or moves. */
  static Search fitted(Search search, int ranks, double moveNanos) {
    StopRules rules = search.rulesOf(ranks - 1, ranks);
    if (!(search.algorithm() instanceof Algorithm.Combining<?> combining)
        || (!rules.isTimed() && rules.moves() == StopRules.UNLIMITED)) {
      return search;
    }
    double moves = Math.min((double) rules.moves(), (double) rules.nanos() / moveNanos);
    long each = Math.max(1, combining.size().bees(moves, search.placeOf(ranks - 1, ranks).ranks()));
    int bees = (int) Math.min(MAX_BEES, each * (search.strategy().dividesBees() ? ranks : 1));
    return search.withBees(bees, search.colony().passes(), true);
  }
}
