package bco.problems.pcenter;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shortest paths between all nodes, and for each node all others from the nearest on. */
final class Distances {
  final int nodes;
  final int[][] between;
  final char[][] nearestFirst;

  Distances(Graph graph) {
    nodes = graph.nodes();
    between = new int[nodes][nodes];
    nearestFirst = new char[nodes][nodes];
    int[][] arcs = arcsOf(graph);
    for (int source = 0; source < nodes; source++) {
      settleFrom(source, arcs);
    }
  }

  /** Returns how many nodes are within a radius of this one. */
  int within(int node, long radius) {
    int low = 0;
    int high = nodes;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (between[node][nearestFirst[node][middle]] <= radius) {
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
    long high = between[0][nearestFirst[0][nodes - 1]];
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

  /** Dijkstra's algorithm, which settles the nodes in the order wanted. */
  private void settleFrom(int source, int[][] arcs) {
    int[] distance = between[source];
    Arrays.fill(distance, Integer.MAX_VALUE);
    distance[source] = 0;
    PriorityQueue<Long> frontier = new PriorityQueue<>(List.of((long) source));
    for (int settled = 0; settled < nodes; ) {
      long packed = frontier.remove();
      int node = (int) packed;
      if (packed >> Integer.SIZE == distance[node]) {
        nearestFirst[source][settled++] = (char) node;
        int[] own = arcs[node];
        for (int at = 0; at < own.length; at += 2) {
          int across = distance[node] + own[at + 1];
          if (across < distance[own[at]]) {
            distance[own[at]] = across;
            frontier.add((long) across << Integer.SIZE | own[at]);
          }
        }
      }
    }
  }

  /** Returns for each node its neighbours, each followed by the edge's length. */
  private static int[][] arcsOf(Graph graph) {
    List<IntStream.Builder> arcs =
        Stream.generate(IntStream::builder).limit(graph.nodes()).toList();
    int[] edges = graph.edges();
    for (int at = 0; at < edges.length; at += 3) {
      arcs.get(edges[at]).add(edges[at + 1]).add(edges[at + 2]);
      arcs.get(edges[at + 1]).add(edges[at]).add(edges[at + 2]);
    }
    return arcs.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
  }
}
