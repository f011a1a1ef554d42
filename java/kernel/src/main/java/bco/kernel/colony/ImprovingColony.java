package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.ImprovingBee;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** BCOi: B complete solutions are transformed, NCT moves a bee in each of NC forward passes. */
final class ImprovingColony<B extends ImprovingBee<B>> extends TransformingColony {

  private final B[] bees;

  private final BackwardPass<B> backwardPass;
  private final int passes;

  private final Cycle cycle;
  private final long movesPerIteration;

  private boolean started;
  private boolean adoptedIsWaiting;

  @SuppressWarnings("unchecked")
  ImprovingColony(
      Algorithm.Improving<B> algorithm,
      ColonySettings settings,
      Customs customs,
      ColonyHive hive,
      Budget budget,
      LongConsumer onImprovement) {
    super(algorithm, hive, budget, onImprovement);
    bees = (B[]) algorithm.bees().create(hive).toArray(new ImprovingBee<?>[0]);
    backwardPass = new BackwardPass<>(bees, settings, customs, hive.random());
    passes = settings.passes();

    cycle = algorithm.cycle();
    movesPerIteration = bees.length * algorithm.movesPerIteration(passes);
  }

  @Override
  boolean advance() {
    makePasses();
    return true;
  }

  @Override
  boolean beesMayRest() {
    return false;
  }

  private void makePasses() {
    boolean isUnderWay = started;
    if ((cycle == Cycle.RESTART || !started) && !startBees()) {
      return;
    }
    if (adoptedIsWaiting) {
      if (!isUnderWay || bees[0].followsOtherRanks()) {
        worstBee().adopt(best.solution());
      }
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
      prove(movesPerIteration);
    }
  }

  @Override
  public RecruitmentCounts recruitmentCounts() {
    return backwardPass.counts();
  }

  @Override
  public int residents() {
    return bees.length;
  }

  @Override
  public @Nullable ImprovingBee<?> resident(int index) {
    return started ? bees[index] : null;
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
