package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.ConstructiveBee;
import java.util.function.LongConsumer;

/** BCOc: each iteration builds B solutions from nothing, in NC forward passes. */
final class ConstructiveColony<B extends ConstructiveBee<B>> extends Colony {
  /** Long forward passes are made in slices, so that a time limit holds on huge instances. */
  private static final int SLICE = 2048;

  private final B[] bees;
  private final BackwardPass<B> backwardPass;
  private final int components;
  private final int passes;

  @SuppressWarnings("unchecked")
  ConstructiveColony(
      Algorithm.Constructive<B> algorithm,
      ColonySettings settings,
      Customs customs,
      ColonyHive hive,
      Budget budget,
      LongConsumer onImprovement) {
    super(algorithm.solutionLength(), hive, budget, onImprovement);
    bees = (B[]) algorithm.bees().create(hive).toArray(new ConstructiveBee<?>[0]);
    backwardPass = new BackwardPass<>(bees, settings, customs, hive.random());
    components = algorithm.components();
    // Passes beyond the last component would place nothing.
    passes = Math.max(1, Math.min(settings.passes(), components));
  }

  @Override
  boolean advance() {
    for (B bee : bees) {
      bee.clear(best);
    }
    for (int pass = 1; pass <= passes; pass++) {
      if (!forwardPass(components / passes + (pass <= components % passes ? 1 : 0))) {
        return true;
      }
      if (pass < passes) {
        backwardPass.run(pass, budget.iterations());
      }
    }
    keepIfBest(cheapestBee());
    return true;
  }

  @Override
  public RecruitmentCounts recruitmentCounts() {
    return backwardPass.counts();
  }

  @Override
  void welcomeAdopted() {
    // Bees see the best solution when the next iteration clears them.
  }

  /** Returns false if time ran out. */
  private boolean forwardPass(int moves) {
    for (B bee : bees) {
      for (int left = moves; left > 0; left -= SLICE) {
        if (budget.isOutOfTimeOrCancelled()) {
          return false;
        }
        int slice = Math.min(left, SLICE);
        bee.construct(slice);
        budget.spend(slice);
      }
    }
    return true;
  }

  private B cheapestBee() {
    B cheapest = bees[0];
    for (B bee : bees) {
      if (bee.cost() < cheapest.cost()) {
        cheapest = bee;
      }
    }
    return cheapest;
  }
}
