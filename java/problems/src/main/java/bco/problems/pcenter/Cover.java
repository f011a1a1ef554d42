package bco.problems.pcenter;

import java.util.Arrays;

/**
 * Centers, and the nodes that they cover within a fixed radius. Each node has a weight. A center's
 * score is the weight that it alone covers, and another node's is the uncovered weight in its
 * reach.
 */
final class Cover {
  /** They take what no center is owed, in turns, so that no addition waits for the one before. */
  private static final int SPARE_SLOTS = 8;

  private final Distances distances;
  private final int[] centers;
  private final int[] slotOfCenter;
  private final int[] reach;
  private final int[] coverCount;

  /** The exclusive or of a node's covering centers, which names the center if there is just one. */
  private final int[] coveredBy;

  private final long[] weight;
  private final long[] score;
  private final long[] shared;
  private final int[] uncovered;
  private final int[] slotOfUncovered;
  private int uncoveredCount;
  private long radius;

  Cover(Distances distances, int centerCount) {
    this.distances = distances;
    int nodes = distances.nodes;
    centers = new int[centerCount];
    slotOfCenter = new int[nodes];
    reach = new int[nodes];
    coverCount = new int[nodes];
    coveredBy = new int[nodes];
    weight = new long[nodes];
    score = new long[nodes];
    shared = new long[centerCount + SPARE_SLOTS];
    uncovered = new int[nodes];
    slotOfUncovered = new int[nodes];
  }

  /** Returns the array itself. */
  int[] centers() {
    return centers;
  }

  boolean isCenter(int node) {
    return slotOfCenter[node] >= 0;
  }

  long radius() {
    return radius;
  }

  int reach(int node) {
    return reach[node];
  }

  long score(int node) {
    return score[node];
  }

  int uncoveredCount() {
    return uncoveredCount;
  }

  int uncovered(int index) {
    return uncovered[index];
  }

  /** Starts afresh, with all weights 1. */
  void reset(int[] newCenters, long newRadius) {
    Arrays.fill(weight, 1);
    rebuild(newCenters, newRadius);
  }

  /** Takes another radius, at which the same nodes are likely to be hard to cover. */
  void narrow(long newRadius) {
    for (int node = 0; node < weight.length; node++) {
      weight[node] = 1 + weight[node] / 2;
    }
    rebuild(centers, newRadius);
  }

  /** Takes other centers, with which the same nodes are likely to be hard to cover. */
  void moveTo(int[] newCenters) {
    rebuild(newCenters, radius);
  }

  private void rebuild(int[] newCenters, long newRadius) {
    radius = newRadius;
    Arrays.fill(slotOfCenter, -1);
    Arrays.fill(coverCount, 0);
    Arrays.fill(coveredBy, 0);
    Arrays.fill(score, 0);
    uncoveredCount = 0;
    for (int node = 0; node < distances.nodes; node++) {
      reach[node] = distances.within(node, radius);
    }
    for (int slot = 0; slot < centers.length; slot++) {
      int center = newCenters[slot];
      centers[slot] = center;
      slotOfCenter[center] = slot;
      for (int at = 0; at < reach[center]; at++) {
        coverCount[distances.nearestFirst[center][at]]++;
        coveredBy[distances.nearestFirst[center][at]] ^= center;
      }
    }
    for (int node = 0; node < distances.nodes; node++) {
      if (coverCount[node] == 0) {
        uncover(node);
      } else if (coverCount[node] == 1) {
        score[coveredBy[node]] += weight[node];
      }
    }
  }

  private void uncover(int node) {
    addAround(node, weight[node]);
    slotOfUncovered[node] = uncoveredCount;
    uncovered[uncoveredCount++] = node;
  }

  void swap(int entering, int leaving) {
    open(entering);
    close(leaving);
    centers[slotOfCenter[leaving]] = entering;
    slotOfCenter[entering] = slotOfCenter[leaving];
    slotOfCenter[leaving] = -1;
  }

  /** Notes for each center the weight that it alone covers, and that this node would cover too. */
  void suppose(int entering) {
    char[] around = distances.nearestFirst[entering];
    int spare = centers.length;
    for (int at = 0; at < reach[entering]; at++) {
      // By a mask, because whether one center alone covers a node is a coin toss to the processor.
      int node = around[at];
      int alone = ((coverCount[node] ^ 1) - 1) >> 31;
      shared[
              (slotOfCenter[coveredBy[node] & alone] & alone)
                  | ((spare + (at & (SPARE_SLOTS - 1))) & ~alone)] +=
          weight[node];
    }
  }

  /**
   * Returns the weight that a center's leaving would uncover beside the node supposed. Ask once for
   * each.
   */
  long takeLoss(int slot) {
    long loss = score[centers[slot]] - shared[slot];
    shared[slot] = 0;
    return loss;
  }

  void raiseUncoveredWeights() {
    for (int index = 0; index < uncoveredCount; index++) {
      weight[uncovered[index]]++;
      addAround(uncovered[index], 1);
    }
  }

  /** Returns the greatest distance from a node to its nearest center. */
  long trueRadius() {
    int greatest = 0;
    for (int index = 0; index < (uncoveredCount > 0 ? uncoveredCount : distances.nodes); index++) {
      int node = uncoveredCount > 0 ? uncovered[index] : index;
      int nearest =
          coverCount[node] > 0 && reach[node] < centers.length
              ? toNearestInReach(node)
              : toACenter(node, greatest);
      greatest = Math.max(greatest, nearest);
    }
    return greatest;
  }

  /** Returns the distance to the nearest center, or to the first that is near enough. */
  private int toACenter(int node, int nearEnough) {
    int nearest = Integer.MAX_VALUE;
    for (int slot = 0; slot < centers.length && nearest > nearEnough; slot++) {
      nearest = Math.min(nearest, distances.between(node, centers[slot]));
    }
    return nearest;
  }

  private int toNearestInReach(int covered) {
    char[] around = distances.nearestFirst[covered];
    int at = 0;
    while (!isCenter(around[at])) {
      at++;
    }
    return distances.between(covered, around[at]);
  }

  void copyFrom(Cover other) {
    int nodes = distances.nodes;
    System.arraycopy(other.centers, 0, centers, 0, centers.length);
    System.arraycopy(other.slotOfCenter, 0, slotOfCenter, 0, nodes);
    System.arraycopy(other.reach, 0, reach, 0, nodes);
    System.arraycopy(other.coverCount, 0, coverCount, 0, nodes);
    System.arraycopy(other.coveredBy, 0, coveredBy, 0, nodes);
    System.arraycopy(other.weight, 0, weight, 0, nodes);
    System.arraycopy(other.score, 0, score, 0, nodes);
    System.arraycopy(other.uncovered, 0, uncovered, 0, other.uncoveredCount);
    System.arraycopy(other.slotOfUncovered, 0, slotOfUncovered, 0, nodes);
    uncoveredCount = other.uncoveredCount;
    radius = other.radius;
  }

  private void open(int center) {
    char[] around = distances.nearestFirst[center];
    for (int at = 0; at < reach[center]; at++) {
      int node = around[at];
      if (coverCount[node] == 0) {
        addAround(node, -weight[node]);
        score[center] += weight[node];
        int last = uncovered[--uncoveredCount];
        uncovered[slotOfUncovered[node]] = last;
        slotOfUncovered[last] = slotOfUncovered[node];
      } else if (coverCount[node] == 1) {
        score[coveredBy[node]] -= weight[node];
      }
      coverCount[node]++;
      coveredBy[node] ^= center;
    }
  }

  private void close(int center) {
    char[] around = distances.nearestFirst[center];
    for (int at = 0; at < reach[center]; at++) {
      int node = around[at];
      coverCount[node]--;
      coveredBy[node] ^= center;
      if (coverCount[node] == 0) {
        uncover(node);
        score[center] -= weight[node];
      } else if (coverCount[node] == 1) {
        score[coveredBy[node]] += weight[node];
      }
    }
  }

  private void addAround(int node, long amount) {
    char[] around = distances.nearestFirst[node];
    for (int at = 0; at < reach[node]; at++) {
      score[around[at]] += amount;
    }
  }
}
