package bco.problems.pcmax.improve;

import bco.kernel.Rng;
import bco.problems.pcmax.exact.Scout;
import bco.problems.pcmax.model.Powers;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;

/**
 * What a colony has learned of which tasks are hard to place. A task weighs its length, plus a
 * premium for the time that tasks of that length have waited in any bee's pool. The bees share
 * this, or each would need as long to learn it as a bee alone.
 *
 * <p>Small premiums let the machines fill up exactly, and large ones break up a packing that is
 * stuck. No one size suits all instances, so it is drawn anew from time to time.
 */
final class Weights {
  // The premium that a task as long as the capacity gains in one round, in units of length.
  private static final double SMALLEST_STEP = 0.01;
  private static final double LARGEST_STEP = 3;

  // The same as a share of the task's length, for very large and very small capacities.
  private static final double SMALLEST_RATE = 1e-8;
  private static final double LARGEST_RATE = 0.003;
  private static final int ROUNDS_AT_ONE_RATE = 400;

  private final long[] lengths;
  private final int[] kindOfTask;
  private final double[] weightOfKind;
  private final Rng random;
  private double rate;
  private int roundsLeft;

  Weights(Workload workload, SortedLengths sorted, Rng random) {
    this.random = random;
    lengths = workload.lengths;
    kindOfTask = sorted.kindOfTask;
    // Tasks of length zero are the last kind; any weight at all gets them placed.
    weightOfKind = new double[sorted.kinds() + 1];
    Arrays.setAll(
        weightOfKind, kind -> kind < sorted.kinds() ? (double) sorted.kindLength[kind] : 0.001);
  }

  double of(int task) {
    return weightOfKind[kindOfTask[task]];
  }

  double of(Pool pool) {
    double total = 0;
    for (int place = 0; place < pool.size(); place++) {
      total += of(pool.task(place));
    }
    return total;
  }

  /** Moves the weights halfway to the relaxation's prices, which know the awkward tasks at once. */
  void follow(Scout scout, long capacity) {
    for (int kind = 0; kind < weightOfKind.length - 1; kind++) {
      if (scout.price(kind) > 0) {
        weightOfKind[kind] = (weightOfKind[kind] + scout.price(kind) * (double) capacity) / 2;
      }
    }
  }

  /** Raises the weights of the waiting tasks, after a round in which every machine had its turn. */
  void raise(Pool pool, long capacity) {
    if (roundsLeft-- == 0) {
      roundsLeft = ROUNDS_AT_ONE_RATE;
      double low =
          Math.max(SMALLEST_RATE, Math.min(LARGEST_RATE, SMALLEST_STEP / (double) capacity));
      double high =
          Math.max(1000 * SMALLEST_RATE, Math.min(LARGEST_RATE, LARGEST_STEP / (double) capacity));
      rate = low * Powers.of(high / low, random.nextDouble());
    }
    for (int place = 0; place < pool.size(); place++) {
      weightOfKind[kindOfTask[pool.task(place)]] += rate * (double) lengths[pool.task(place)];
    }
  }
}
