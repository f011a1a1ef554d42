package bco.problems.pcenter;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The distances between nodes, and for each node the others from the nearest on, as far as the
 * horizon.
 */
final class Distances {
  final int nodes;
  final char[][] nearestFirst;

  /** A radius that some solution has, so that no search needs to look farther. */
  final int horizon;

  private final IntBinaryOperator between;

  Distances(IntBinaryOperator between, char[][] nearestFirst, int horizon) {
    nodes = nearestFirst.length;
    this.between = between;
    this.nearestFirst = nearestFirst;
    this.horizon = horizon;
  }

  int between(int from, int to) {
    return between.applyAsInt(from, to);
  }

  /**
   * Returns how many nodes are within a radius of this one, or within the horizon if that is less.
   */
  int within(int node, long radius) {
    int low = 0;
    int high = nearestFirst[node].length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (between(node, nearestFirst[node][middle]) <= radius) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns a radius that no solution beats. If p + 1 nodes have no node within r of two of them,
   * each needs a center of its own, so r is too small.
   */
  long lowerBound(int centers) {
    long low = 0;
    long high = nearestFirst[0].length < nodes ? horizon : between(0, nearestFirst[0][nodes - 1]);
    while (low < high) {
      long middle = (low + high) / 2;
      if (nodesFarApart(middle) > centers) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int nodesFarApart(long radius) {
    boolean[] claimed = new boolean[nodes];
    int found = 0;
    for (long packed :
        IntStream.range(0, nodes)
            .mapToLong(node -> (long) within(node, radius) << Integer.SIZE | node)
            .sorted()
            .toArray()) {
      char[] around = nearestFirst[(int) packed];
      int size = (int) (packed >> Integer.SIZE);
      if (IntStream.range(0, size).noneMatch(at -> claimed[around[at]])) {
        IntStream.range(0, size).forEach(at -> claimed[around[at]] = true);
        found++;
      }
    }
    return found;
  }
}
