package bco.kernel;

/**
 * An improving bee that takes what is good from a recruiter, and keeps what is good of its own.
 * Gains then add up, within a colony and across ranks, where copying would keep one bee's alone.
 *
 * <p>Ranks that cooperate send each other <em>dances</em>: what a bee has to tell, as a fixed
 * number of ints. A dance from another rank is read by a <em>guest</em>, a bee that never moves and
 * only recruits. Run such bees with {@link Algorithm.Combining}.
 *
 * @param <B> the implementing class
 */
public interface CombiningBee<B extends CombiningBee<B>> extends ImprovingBee<B> {
  /**
   * Mixes the recruiter's solution into this bee's, and leaves the recruiter as it is.
   *
   * @return what that was worth in moves, by a count and not by a clock
   */
  int combine(B recruiter);

  /** Returns what the last {@link #start} was worth in moves. */
  default int movesToStart() {
    return 0;
  }

  /** Returns a cost that no solution can beat, if the bees prove such bounds as they search. */
  default long provenBound() {
    return Objective.NO_BOUND;
  }

  /** Combines, since such a bee never abandons its solution. */
  @Override
  default void follow(B recruiter) {
    combine(recruiter);
  }

  /** Writes this bee's dance: by default its solution. It may add anything that it has learned. */
  default void writeDance(int[] target) {
    writeSolution(target);
  }

  /** Makes this bee a guest. Afterwards it is only evaluated, and given to {@link #combine}. */
  default void readDance(int[] dance) {
    adopt(dance);
  }
}
