package bco.kernel;

import java.util.function.Function;
import java.util.function.Supplier;

/** A way to search one instance. It is immutable, and every rank builds its own colony from it. */
public sealed interface Algorithm {
  /** Returns the number of ints in a solution. */
  int solutionLength();

  /** Returns one bee's moves in an iteration of so many passes. */
  long movesPerIteration(int passes);

  /** Returns constructive BCO in which each move adds one of the solution's numbers. */
  static <B extends ConstructiveBee<B>> Algorithm constructive(
      int solutionLength, Function<Rng, B> bee) {
    return new Constructive<>(solutionLength, solutionLength, BeeFactory.of(bee));
  }

  /** Returns improvement BCO whose passes have a move for each of the solution's numbers. */
  static <B extends ImprovingBee<B>> Algorithm improving(int solutionLength, Function<Rng, B> bee) {
    return new Improving<>(
        solutionLength, Math.max(1, solutionLength), Cycle.CARRY_ON, BeeFactory.of(bee));
  }

  /** Returns BCO with bees that combine, whose dances are their solutions. */
  static <B extends CombiningBee<B>> Algorithm combining(int solutionLength, Function<Rng, B> bee) {
    return new Combining<>(
        new Improving<>(
            solutionLength, Math.max(1, solutionLength), Cycle.CARRY_ON, BeeFactory.of(bee)),
        solutionLength,
        (moves, ranks) -> ColonySettings.DISSERTATION.bees());
  }

  /**
   * Improvement BCO in which the bees of all ranks form one colony. In each pass, every bee makes
   * its moves and then combines with a recruiter: a loyal bee or guest. A bee that has no use for
   * moves just now may make none.
   *
   * @param search the bees and their moves. Its cycle must be {@link Cycle#CARRY_ON}
   * @param danceLength the number of ints in a dance
   * @param size bounds each rank's bees under a limit of time or moves, unless {@code --bees} sets
   *     them. The colony then starts as many as fit into a fifth of the limit, or less of a long
   *     one
   */
  record Combining<B extends CombiningBee<B>>(Improving<B> search, int danceLength, Size size)
      implements Algorithm {
    /** Fits a colony to its run: more bees find better solutions, and need longer. */
    @FunctionalInterface
    public interface Size {
      /**
       * Returns the most bees for each of so many cooperating ranks, which have about so many moves
       * each.
       */
      int bees(double moves, int ranks);
    }

    /** Refuses bees that would start anew. */
    public Combining {
      if (search.cycle() != Cycle.CARRY_ON) {
        throw new IllegalArgumentException(
            "bees that combine need CARRY_ON, not " + search.cycle());
      }
    }

    /** Returns this algorithm with another NCT. */
    public Combining<B> withMovesPerPass(int moves) {
      return new Combining<>(search.withMovesPerPass(moves), danceLength, size);
    }

    @Override
    public int solutionLength() {
      return search.solutionLength();
    }

    @Override
    public long movesPerIteration(int passes) {
      return search.movesPerIteration(passes);
    }
  }

  /**
   * Constructive BCO. An iteration spreads the components evenly over its forward passes.
   *
   * @param components the moves that complete a solution
   */
  record Constructive<B extends ConstructiveBee<B>>(
      int solutionLength, int components, BeeFactory<B> bees) implements Algorithm {
    @Override
    public long movesPerIteration(int passes) {
      return components;
    }
  }

  /**
   * Improvement BCO.
   *
   * @param movesPerPass each bee's moves in one forward pass (NCT), unless {@code --moves} is given
   * @param prover makes each colony's prover
   */
  record Improving<B extends ImprovingBee<B>>(
      int solutionLength,
      int movesPerPass,
      Cycle cycle,
      BeeFactory<B> bees,
      Supplier<Prover> prover)
      implements Algorithm {
    /** An algorithm that proves nothing while it searches. */
    public Improving(int solutionLength, int movesPerPass, Cycle cycle, BeeFactory<B> bees) {
      this(solutionLength, movesPerPass, cycle, bees, () -> Prover.NONE);
    }

    /** Refuses a pass without moves. */
    public Improving {
      if (movesPerPass < 1) {
        throw new IllegalArgumentException("a pass needs at least one move, not " + movesPerPass);
      }
    }

    /** Returns this algorithm with another NCT. */
    public Improving<B> withMovesPerPass(int moves) {
      return new Improving<>(solutionLength, moves, cycle, bees, prover);
    }

    @Override
    public long movesPerIteration(int passes) {
      return (cycle == Cycle.ONE_PASS ? 1L : passes) * movesPerPass;
    }
  }
}
