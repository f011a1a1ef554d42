package bco.problems.pcmax.improve;

import bco.kernel.Rng;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;

/**
 * What the bees of one colony share: the instance, the random numbers, the weights, and scratch
 * space.
 */
final class Toolkit {
  final Workload workload;
  final SortedLengths sorted;
  final Rng random;
  final Weights weights;
  final PairSplitter splitter;
  final FineSplitter fineSplitter;
  final Repacker repacker;

  Toolkit(Workload workload, SortedLengths sorted, Rng random) {
    this.workload = workload;
    this.sorted = sorted;
    this.random = random;
    weights = new Weights(workload, sorted, random);
    splitter = new PairSplitter(workload.lengths, random);
    fineSplitter = new FineSplitter(workload.lengths);
    repacker = new Repacker(workload.lengths, weights, random);
  }
}
