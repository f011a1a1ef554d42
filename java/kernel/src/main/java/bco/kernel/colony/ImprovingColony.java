package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.ImprovingBee;
import bco.kernel.Prover;
import bco.kernel.Rng;
import java.util.function.LongConsumer;

/** BCOi: B complete solutions are transformed, NCT moves a bee in each of NC forward passes. */
final class ImprovingColony<B extends ImprovingBee<B>> extends Colony {
  /** Long forward passes are made in slices, so that a time limit holds whatever NCT is. */
  private static final int SLICE = 256;

  /** The bees' moves for each move's worth of proving. */
  private static final int SEARCH_PER_PROOF = 4;

  private final B[] bees;
  private final Prover prover;
  private final BackwardPass<B> backwardPass;
  private final int passes;
  private final int movesPerPass;
  private final Cycle cycle;
  private final long movesPerIteration;
  private long proverCredit;
  private boolean started;
  private boolean adoptedIsWaiting;

  @SuppressWarnings("unchecked")
  ImprovingColony(
      Algorithm.Improving<B> algorithm,
      ColonySettings settings,
      Budget budget,
      Rng random,
      LongConsumer onImprovement) {
    super(algorithm.solutionLength(), settings.bees(), budget, random, onImprovement);
    bees = (B[]) algorithm.bees().create(hive).toArray(new ImprovingBee<?>[0]);
    backwardPass = new BackwardPass<>(bees, settings, random);
    passes = settings.passes();
    movesPerPass = algorithm.movesPerPass();
    cycle = algorithm.cycle();
    movesPerIteration = bees.length * algorithm.movesPerIteration(passes);
    prover = algorithm.prover().get();
  }

  @Override
  void makePasses() {
    if ((cycle == Cycle.RESTART || !started) && !startBees()) {
      return;
    }
    if (adoptedIsWaiting) {
      worstBee().adopt(best.solution());
      adoptedIsWaiting = false;
    }
    long costBefore = best.cost();
    int firstPass = cycle == Cycle.ONE_PASS ? (int) ((budget.iterations() - 1) % passes) + 1 : 1;
    int lastPass = cycle == Cycle.ONE_PASS ? firstPass : passes;
    for (int pass = firstPass; pass <= lastPass; pass++) {
      for (B bee : bees) {
        if (!forwardPass(bee)) {
          return;
        }
      }
      backwardPass.run(pass, budget.iterations());
    }
    if (best.cost() == costBefore) {
      prove();
    }
  }

  @Override
  public RecruitmentCounts recruitmentCounts() {
    return backwardPass.counts();
  }

  @Override
  void welcomeAdopted() {
    adoptedIsWaiting = true;
  }

  /** Returns false if the search is over. */
  private boolean startBees() {
    for (B bee : bees) {
      bee.start(best);
      keepIfBest(bee);
      budget.readClock();
      if (mustStop()) {
        return false;
      }
    }
    started = true;
    return true;
  }

  /** Returns false if the search is over. */
  private boolean forwardPass(B bee) {
    for (int left = movesPerPass; left > 0; ) {
      int asked = (int) Math.min(Math.min(left, SLICE), budget.movesLeft());
      int made = bee.improve(asked, best.cost());
      if (made == 0 && bee.cost() >= best.cost()) {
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

  private void prove() {
    proverCredit += movesPerIteration / SEARCH_PER_PROOF + 1;
    while (proverCredit > 0 && !mustStop()) {
      int worth = prover.advance(best.cost());
      proverCredit = worth == 0 ? 0 : proverCredit - worth;
      budget.spend((int) Math.min(worth, budget.movesLeft()));
      budget.raiseBound(prover.bound());
    }
  }

  private boolean mustStop() {
    return budget.goalMet() || budget.isOutOfTimeOrCancelled() || budget.movesLeft() <= 0;
  }

  private B worstBee() {
    B worst = bees[0];
    double worstEvaluation = Double.NEGATIVE_INFINITY;
    for (B bee : bees) {
      double evaluation = bee.evaluate();
      if (evaluation > worstEvaluation) {
        worst = bee;
        worstEvaluation = evaluation;
      }
    }
    return worst;
  }
}
