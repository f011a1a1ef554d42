package bco.problems.pcenter;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distances between all nodes of a graph. */
final class ShortestPaths {
  private final int nodes;
  private final int[][] between;
  private final char[][] nearestFirst;

  private ShortestPaths(int nodes) {
    this.nodes = nodes;
    between = new int[nodes][nodes];
    nearestFirst = new char[nodes][nodes];
  }

  static Distances of(Graph graph) {
    ShortestPaths paths = new ShortestPaths(graph.nodes());
    int[][] arcs = arcsOf(graph);
    IntStream.range(0, graph.nodes()).forEach(source -> paths.settleFrom(source, arcs));
    int[][] between = paths.between;
    return new Distances((from, to) -> between[from][to], paths.nearestFirst, Integer.MAX_VALUE);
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
