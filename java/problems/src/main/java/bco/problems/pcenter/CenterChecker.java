package bco.problems.pcenter;

import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The independent check of a choice of centers. It shares no code with any algorithm, on purpose.
 */
final class CenterChecker {
  private CenterChecker() {}

  /** Relaxes the edges until nothing changes, as Bellman and Ford do. */
  static long radius(int nodes, int wanted, int[] edges, int[] centers) {
    requireDistinct(IntStream.rangeClosed(1, nodes).toArray(), wanted, centers);
    long[] distance = new long[nodes];
    Arrays.fill(distance, Long.MAX_VALUE / 2);
    Arrays.stream(centers).forEach(center -> distance[center] = 0);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int at = 0; at < edges.length; at += 3) {
        for (int end = 0; end < 2; end++) {
          long across = distance[edges[at + end]] + edges[at + 2];
          if (across < distance[edges[at + 1 - end]]) {
            distance[edges[at + 1 - end]] = across;
            changed = true;
          }
        }
      }
    }
    return Arrays.stream(distance).max().orElseThrow();
  }

  static long radius(int[] numbers, int wanted, IntBinaryOperator distance, int[] centers) {
    requireDistinct(numbers, wanted, centers);
    return IntStream.range(0, numbers.length)
        .map(
            node ->
                Arrays.stream(centers)
                    .map(center -> distance.applyAsInt(node, center))
                    .min()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  private static void requireDistinct(int[] numbers, int wanted, int[] centers) {
    if (centers.length != wanted) {
      throw new InvalidSolutionException(
          "the solution has "
              + Words.count(centers.length, "center")
              + ", but the instance asks for "
              + wanted);
    }
    BitSet chosen = new BitSet();
    for (int center : centers) {
      if (center < 0 || center >= numbers.length) {
        throw new InvalidSolutionException("the instance has no node " + (center + 1));
      }
      if (chosen.get(center)) {
        throw new InvalidSolutionException("node " + numbers[center] + " is a center twice");
      }
      chosen.set(center);
    }
  }
}
