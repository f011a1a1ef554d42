package bco.problems.pcenter;

import bco.kernel.problem.Fingerprint;
import bco.problems.places.Places;
import java.util.Arrays;
import java.util.Optional;

/**
 * A connected network with its nodes from 0, and how many of them become centers.
 *
 * @param edges three numbers an edge: its ends and its length, in order of the ends
 */
@SuppressWarnings("ArrayRecordComponent")
record Graph(int nodes, int centers, int[] edges) implements Network {
  /** The distances between all of them take 150 MB. */
  static final int MAX_NODES = 5000;

  static final int MAX_EDGES = 25_000_000;

  @Override
  public Fingerprint fingerprint() {
    return Fingerprint.of(
        PcenterProblem.NAME,
        new long[] {nodes, centers},
        Arrays.stream(edges).asLongStream().toArray());
  }

  @Override
  public Distances distances() {
    return ShortestPaths.of(this);
  }

  @Override
  public long radius(int[] chosen) {
    return CenterChecker.radius(nodes, centers, edges, chosen);
  }

  @Override
  public Optional<Places> places() {
    return Optional.empty();
  }

  /** Returns the greatest length of an edge with which no path passes the range of an int. */
  static int longestEdge(int nodes) {
    return (Integer.MAX_VALUE - 1) / nodes;
  }
}
