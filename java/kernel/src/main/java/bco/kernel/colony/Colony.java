package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.Bee;
import bco.kernel.ColonySettings;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import java.util.function.LongConsumer;

/**
 * A colony at work on one instance: the loop body of the dissertation's Figure 4.4.
 *
 * <pre>{@code
 * Budget budget = new Budget(StopRules.NONE.withIterations(100), Clock.system());
 * Colony colony = Colony.of(algorithm, ColonySettings.DISSERTATION, budget, Rng.of(1, 0), cost -> {});
 * budget.start();
 * while (budget.stopReason() == null) {
 *   colony.iterate();
 * }
 * }</pre>
 *
 * <p>One thread uses a colony, and after construction nothing in it allocates.
 */
public abstract sealed class Colony permits ConstructiveColony, ImprovingColony {
  final Budget budget;
  final Incumbent best;
  final ColonyHive hive;
  private final LongConsumer onImprovement;

  Colony(int solutionLength, int bees, Budget budget, Rng random, LongConsumer onImprovement) {
    hive = new ColonyHive(bees, random, solutionLength);
    this.budget = budget;
    this.onImprovement = onImprovement;
    best = new Incumbent(solutionLength);
  }

  /**
   * Builds a colony. {@code onImprovement} hears the cost of each new best that its own bees find.
   */
  public static Colony of(
      Algorithm algorithm,
      ColonySettings settings,
      Budget budget,
      Rng random,
      LongConsumer onImprovement) {
    if (algorithm instanceof Algorithm.Constructive<?> constructive) {
      return new ConstructiveColony<>(constructive, settings, budget, random, onImprovement);
    }
    return new ImprovingColony<>(
        (Algorithm.Improving<?>) algorithm, settings, budget, random, onImprovement);
  }

  /** Runs one iteration, or as much of it as the budget allows. */
  public final void iterate() {
    budget.beginIteration();
    makePasses();
    hive.endIteration(budget.iterations(), best);
  }

  /** Takes another colony's solution if it is strictly better, and says whether it was. */
  public final boolean adopt(long cost, int[] solution) {
    if (!best.offer(cost, solution)) {
      return false;
    }
    budget.improvedTo(cost);
    welcomeAdopted();
    return true;
  }

  public final Incumbent best() {
    return best;
  }

  public abstract RecruitmentCounts recruitmentCounts();

  abstract void makePasses();

  /** Lets the bees use the best solution, which has just come from elsewhere. */
  abstract void welcomeAdopted();

  final void keepIfBest(Bee<?> bee) {
    if (best.offer(bee)) {
      budget.improvedTo(best.cost());
      onImprovement.accept(best.cost());
    }
  }
}
