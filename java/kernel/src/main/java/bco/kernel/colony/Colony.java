package bco.kernel.colony;

import bco.kernel.Algorithm;
import bco.kernel.Bee;
import bco.kernel.ColonySettings;
import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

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
public abstract sealed class Colony permits ConstructiveColony, TransformingColony {
  final Budget budget;
  final Incumbent best;
  final ColonyHive hive;
  private final LongConsumer onImprovement;

  Colony(int solutionLength, ColonyHive hive, Budget budget, LongConsumer onImprovement) {
    this.hive = hive;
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
    return of(algorithm, settings, Customs.NONE, Place.ALONE, false, budget, random, onImprovement);
  }

  /**
   * Builds one of several colonies that cooperate.
   *
   * @param sizeIsABound whether bees that combine are started only as far as there is time for them
   */
  public static Colony of(
      Algorithm algorithm,
      ColonySettings settings,
      Customs customs,
      Place place,
      boolean sizeIsABound,
      Budget budget,
      Rng random,
      LongConsumer onImprovement) {
    int guests = algorithm instanceof Algorithm.Combining ? place.guests() : 0;
    ColonyHive hive =
        new ColonyHive(
            settings.bees(), guests, random, algorithm.solutionLength(), place, budget::progress);
    if (algorithm instanceof Algorithm.Constructive<?> constructive) {
      return new ConstructiveColony<>(constructive, settings, customs, hive, budget, onImprovement);
    }
    if (algorithm instanceof Algorithm.Combining<?> combining) {
      return new CombiningColony<>(
          combining, settings, customs, sizeIsABound, hive, budget, onImprovement);
    }
    return new ImprovingColony<>(
        (Algorithm.Improving<?>) algorithm, settings, customs, hive, budget, onImprovement);
  }

  /**
   * Runs one iteration, or as much of it as the budget allows. Bees that combine run one bee's turn
   * of it, so that dances can come and go in between.
   */
  public final void iterate() {
    budget.beginIteration();
    if (advance()) {
      budget.endIteration();
      hive.endIteration(budget.iterations(), best);
    }
  }

  /** Takes another colony's solution if it is strictly better, and says whether it was. */
  public final boolean adopt(long cost, int[] solution) {
    return adopt(cost, solution, true);
  }

  /** The same; {@code forABee} is false if a bee already has the solution. */
  public final boolean adopt(long cost, int[] solution, boolean forABee) {
    if (!best.offer(cost, solution)) {
      return false;
    }
    budget.improvedTo(cost);
    if (forABee) {
      welcomeAdopted();
    }
    return true;
  }

  public final Incumbent best() {
    return best;
  }

  /** Returns the bees that take part. */
  public int beesAtWork() {
    return hive.bees();
  }

  /** Returns how many bees keep solutions between iterations, for migration. */
  public int residents() {
    return 0;
  }

  /** Returns such a bee, if it has started. */
  public @Nullable ImprovingBee<?> resident(int index) {
    return null;
  }

  public abstract RecruitmentCounts recruitmentCounts();

  /** Works on the current iteration, and says whether that is over. */
  abstract boolean advance();

  /** Lets the bees use the best solution, which has just come from elsewhere. */
  abstract void welcomeAdopted();

  final void keepIfBest(Bee<?> bee) {
    if (best.offer(bee)) {
      budget.improvedTo(best.cost());
      onImprovement.accept(best.cost());
    }
  }
}
