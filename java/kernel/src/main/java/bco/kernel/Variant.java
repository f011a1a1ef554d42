package bco.kernel;

/**
 * A part of the method that a plugin supplies, and that options and plans then name. Implement one
 * of the four interfaces here in a public class, and list it in {@code
 * META-INF/services/bco.kernel.Variant}. Ranks on several threads share it, so it keeps no state;
 * and but for a topology, it must not allocate.
 */
public sealed interface Variant {
  /** Returns the name, in small letters, digits and hyphens. */
  String name();

  /**
   * Who sends to whom, as a value of {@code --strategy}. Every rank searches, and none waits for
   * another.
   */
  non-sealed interface Topology extends Variant {
    /**
     * Returns the ranks that one of so many sends to. Repeats, and the rank itself, are left out.
     */
    int[] receivers(int rank, int ranks);
  }

  /**
   * When a colony sends a solution, which one, and whom it replaces, as a value of {@code
   * --migration}. By default each new best is sent, and taken if it is better.
   *
   * <p>Bees are given by their costs, with {@link Incumbent#NONE} for one that has no solution just
   * now. Constructive bees keep none between iterations, so their colony shows no bees.
   */
  non-sealed interface Migration extends Variant {
    /** Stands for the colony's best solution in place of a bee. */
    int BEST = -1;

    /** Turns a solution away. */
    int NOBODY = -2;

    /**
     * Says whether to send now.
     *
     * @param iterations those completed since the colony last sent
     * @param improved whether its best has become better since then
     * @param progress the used part of the run's limit, from 0 to 1
     */
    default boolean sends(long iterations, boolean improved, double progress) {
      return improved;
    }

    /** Returns the bee whose solution goes out, or {@link #BEST}. */
    default int emigrant(long[] costs, Rng random) {
      return BEST;
    }

    /**
     * Returns the bee that gives up its solution for one of this cost; or {@link #BEST} to take
     * that only if it is the best; or {@link #NOBODY}.
     */
    default int replaced(long[] costs, long cost, Rng random) {
      return BEST;
    }
  }

  /** Which bees keep their solutions, as a value of {@code --loyalty}. The best bee always does. */
  non-sealed interface LoyaltyFunction extends Variant {
    /**
     * Returns the probability that a bee stays loyal, with the arguments of {@link
     * Loyalty#probability}.
     */
    double probability(double quality, int pass, long iteration);
  }

  /** Which loyal bee another follows, as a value of {@code --recruitment}. */
  non-sealed interface RecruitmentRule extends Variant {
    /**
     * Returns what a recruiter's chance is in proportion to, from 0 on. If all have 0, each is as
     * likely.
     *
     * @param quality from 0 for the colony's worst bee to 1 for its best
     * @param rank from 1 for the worst of so many recruiters
     */
    double weight(double quality, double rank, int recruiters);
  }
}
