package bco.kernel;

/**
 * Raises the lower bound while a colony searches. The colony gives it a share of the work after
 * each iteration that found nothing better. One thread uses it, and it must not allocate.
 */
public interface Prover {
  /** For algorithms that prove nothing. */
  Prover NONE =
      new Prover() {
        @Override
        public int advance(long bestCost) {
          return 0;
        }

        @Override
        public long bound() {
          return Objective.NO_BOUND;
        }
      };

  /**
   * Takes one short step towards showing that nothing is below {@code bestCost}.
   *
   * @return what the step was worth in bees' moves, by a count and not by a clock; 0 if there is
   *     nothing to try
   */
  int advance(long bestCost);

  /** Returns a cost that no solution can beat. */
  long bound();
}
