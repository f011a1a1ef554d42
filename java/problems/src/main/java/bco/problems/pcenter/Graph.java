package bco.problems.pcenter;

/**
 * A connected network with its nodes from 0, and how many of them become centers.
 *
 * @param edges three numbers an edge: its ends and its length, in order of the ends
 */
@SuppressWarnings("ArrayRecordComponent")
record Graph(int nodes, int centers, int[] edges) {
  /** The distances between all of them take 150 MB. */
  static final int MAX_NODES = 5000;

  static final int MAX_EDGES = 25_000_000;

  /** Returns the greatest length of an edge with which no path passes the range of an int. */
  static int longestEdge(int nodes) {
    return (Integer.MAX_VALUE - 1) / nodes;
  }
}
