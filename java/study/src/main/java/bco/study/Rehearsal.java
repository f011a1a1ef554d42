package bco.study;

import bco.kernel.Algorithm;
import bco.kernel.colony.StopRules;
import bco.parallel.strategy.Search;
import bco.solver.RunSettings;

/** Cuts a search down to a short one that runs the same code, for {@link WarmUp}. */
final class Rehearsal {
  private static final long RUN_NANOS = 30_000_000;
  private static final int COMBINING_BEES = 3;
  private static final int COMBINING_PASSES = 10;

  /** Such a search has stages, and a shorter run would leave the later ones uncompiled. */
  private static final long COMBINING_NANOS = 500_000_000;

  private Rehearsal() {}

  static Search of(RunSettings settings) {
    return settings.search().algorithm() instanceof Algorithm.Combining
        ? withFewBees(settings)
        : settings.search().withRules(shortened(settings));
  }

  /**
   * Bees that combine would spend a short time on their starts, so a few get some passes instead.
   */
  private static Search withFewBees(RunSettings settings) {
    Search search = settings.search();

    double nanos =
        search.rules().isTimed() ? (double) Math.min(COMBINING_NANOS, search.rules().nanos()) : 0;
    double nanosAPass =
        settings.typicalMoveNanos()
            * COMBINING_BEES
            * (double) search.algorithm().movesPerIteration(1);
    return search
        .withBees(Math.min(COMBINING_BEES, search.colony().bees()), 1, false)
        .withRules(
            StopRules.NONE.withIterations(Math.max(COMBINING_PASSES, (long) (nanos / nanosAPass))));
  }

  /**
   * Lowers the limits that there are. A run that ended by another kind would leave other code
   * compiled.
   */
  private static StopRules shortened(RunSettings settings) {
    Search search = settings.search();
    StopRules rules = search.rules();
    long moves = 1 + (long) (RUN_NANOS / settings.typicalMoveNanos());
    long iterations =
        1
            + moves
                / Math.max(
                    1,
                    search.colony().bees()
                        * search.algorithm().movesPerIteration(search.colony().passes()));
    if (rules.isTimed()) {
      rules = rules.withTime(Math.min(rules.nanos(), RUN_NANOS), rules.basis());
    }
    if (rules.iterations() != StopRules.UNLIMITED) {
      rules = rules.withIterations(Math.min(rules.iterations(), iterations));
    }
    return rules.moves() != StopRules.UNLIMITED || !rules.hasHorizon()
        ? rules.withMoves(Math.min(rules.moves(), moves))
        : rules;
  }
}
