package bco.problems.pcenter;

import java.util.Arrays;

/** Centers under construction, with each node's distance to its nearest. */
final class Selection {
  private final Distances distances;
  private final int[] centers;
  private final boolean[] isCenter;
  private final int[] nearest;
  private int size;
  private int farthest;

  Selection(Distances distances, int wanted) {
    this.distances = distances;
    centers = new int[wanted];
    isCenter = new boolean[distances.nodes];
    nearest = new int[distances.nodes];
  }

  void clear() {
    size = 0;
    Arrays.fill(isCenter, false);
    Arrays.fill(nearest, Integer.MAX_VALUE);
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean has(int node) {
    return isCenter[node];
  }

  /** Returns the array itself. */
  int[] centers() {
    return centers;
  }

  /** Returns the worst-served node, which is no center unless all are. */
  int farthest() {
    return farthest;
  }

  int radius() {
    return nearest[farthest];
  }

  int nodesBeyond(long radius) {
    int count = 0;
    for (int distance : nearest) {
      count += distance > radius ? 1 : 0;
    }
    return count;
  }

  void add(int center) {
    centers[size++] = center;
    isCenter[center] = true;

    int greatest = -1;
    farthest = center;
    for (int node = 0; node < nearest.length; node++) {
      nearest[node] = Math.min(nearest[node], distances.between(center, node));
      if (nearest[node] > greatest && !isCenter[node]) {
        greatest = nearest[node];
        farthest = node;
      }
    }
  }

  void copyFrom(Selection other) {
    System.arraycopy(other.centers, 0, centers, 0, centers.length);
    System.arraycopy(other.isCenter, 0, isCenter, 0, isCenter.length);
    System.arraycopy(other.nearest, 0, nearest, 0, nearest.length);
    size = other.size;
    farthest = other.farthest;
  }
}
