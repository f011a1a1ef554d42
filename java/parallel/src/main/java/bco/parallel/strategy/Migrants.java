package bco.parallel.strategy;

import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import bco.kernel.Variant;
import bco.kernel.colony.Colony;
import bco.parallel.message.Receiver;
import org.jspecify.annotations.Nullable;

/** Carries out a migration policy's choices of bees. */
final class Migrants {
  private final Searcher searcher;
  private final Colony colony;
  private final Variant.Migration policy;
  private final Rng random;
  private final long[] costs;
  private final int[] emigrant;
  private final int[] immigrant;
  private long emigrantCost;

  Migrants(Searcher searcher, Variant.Migration policy, Rng random) {
    this.searcher = searcher;
    this.policy = policy;
    this.random = random;
    colony = searcher.colony();
    // A bee's cost may be dear to find, and the default never asks.
    costs = new long[policy.equals(Variation.BEST) ? 0 : colony.residents()];
    emigrant = new int[colony.best().solution().length];
    immigrant = new int[costs.length == 0 ? 0 : emigrant.length];
  }

  void chooseEmigrant() {
    ImprovingBee<?> bee = beeAt(policy.emigrant(currentCosts(), random));
    if (bee == null) {
      emigrantCost = colony.best().cost();
      System.arraycopy(colony.best().solution(), 0, emigrant, 0, emigrant.length);
    } else {
      emigrantCost = bee.cost();
      bee.writeSolution(emigrant);
    }
  }

  int[] emigrant() {
    return emigrant;
  }

  long emigrantCost() {
    return emigrantCost;
  }

  void takeIn(Receiver message) {
    int chosen = policy.replaced(currentCosts(), message.cost(), random);
    ImprovingBee<?> bee = beeAt(chosen);
    if (bee != null) {
      message.readSolution(immigrant);
      bee.adopt(immigrant);
    }
    if (chosen != Variant.Migration.NOBODY) {
      searcher.consider(message, bee == null);
    }
  }

  private long[] currentCosts() {
    for (int index = 0; index < costs.length; index++) {
      ImprovingBee<?> bee = colony.resident(index);
      costs[index] = bee == null ? Incumbent.NONE : bee.cost();
    }
    return costs;
  }

  private @Nullable ImprovingBee<?> beeAt(int index) {
    if (index < Variant.Migration.NOBODY || (index >= costs.length && costs.length > 0)) {
      throw new IllegalStateException(
          "the migration policy " + policy.name() + " chose bee " + index + " of " + costs.length);
    }
    return index < 0 || costs.length == 0 || costs[index] == Incumbent.NONE
        ? null
        : colony.resident(index);
  }
}
