package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.ImprovingBee;
import bco.kernel.Prover;
import java.util.function.LongConsumer;

/** What the colonies of improving bees share: a bee's forward pass, and the prover's turn. */
abstract sealed class TransformingColony extends Colony permits ImprovingColony, CombiningColony {
  /** Long forward passes are made in slices, so that a time limit holds whatever NCT is. */
  private static final int SLICE = 256;

  /** The bees' moves for each move's worth of proving. */
  private static final int SEARCH_PER_PROOF = 4;

  private final Prover prover;
  private final int movesPerPass;
  private long proverCredit;

  TransformingColony(
      Algorithm.Improving<?> algorithm,
      ColonyHive hive,
      Budget budget,
      LongConsumer onImprovement) {
    super(algorithm.solutionLength(), hive, budget, onImprovement);
    movesPerPass = algorithm.movesPerPass();
    prover = algorithm.prover().get();
  }

  /** Says whether a bee may end its pass without using up its moves. */
  abstract boolean beesMayRest();

  /** Returns false if the search is over. */
  final boolean forwardPass(ImprovingBee<?> bee) {
    for (int left = movesPerPass; left > 0; ) {
      int asked = (int) Math.min(Math.min(left, SLICE), budget.movesLeft());
      int made = bee.improve(asked, best.cost());
      if (made == 0 && bee.cost() >= best.cost()) {
        if (beesMayRest()) {
          return true;
        }
        // A bee with no move to make must still use up its pass, or no limit would be reached.
        made = asked;
      }
      budget.spend(made);
      left -= made;
      // Keeping a solution copies it, so a bee that is still getting better is left to go on.
      if (made < asked || left == 0 || bee.cost() <= budget.goal() || mustStop()) {
        keepIfBest(bee);
      }
      if (mustStop()) {
        return false;
      }
    }
    return true;
  }

  /** Gives the prover its share of so many moves of the bees. */
  final void prove(long movesOfBees) {
    proverCredit += movesOfBees / SEARCH_PER_PROOF + 1;
    while (proverCredit > 0 && !mustStop()) {
      int worth = prover.advance(best.cost());
      proverCredit = worth == 0 ? 0 : proverCredit - worth;
      spend(worth);
      budget.raiseBound(prover.bound());
    }
  }

  /** Counts work that could not be cut to fit the limit of moves. */
  final void spend(int moves) {
    budget.spend((int) Math.min(moves, budget.movesLeft()));
  }

  final boolean mustStop() {
    return budget.goalMet() || budget.isOutOfTimeOrCancelled() || budget.movesLeft() <= 0;
  }
}
