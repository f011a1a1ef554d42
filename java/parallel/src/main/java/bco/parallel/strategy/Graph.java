package bco.parallel.strategy;

import bco.kernel.Variant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who sends to whom among so many ranks. */
public final class Graph {
  final int[][] receivers;
  final int[][] senders;

  /**
   * @throws IllegalArgumentException if the topology names a rank that there is not
   */
  public Graph(Variant.Topology topology, int ranks) {
    receivers =
        IntStream.range(0, ranks)
            .mapToObj(
                rank ->
                    Arrays.stream(topology.receivers(rank, ranks))
                        .filter(other -> other != rank)
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    List<IntStream.Builder> into = Stream.generate(IntStream::builder).limit(ranks).toList();
    for (int rank = 0; rank < ranks; rank++) {
      for (int receiver : receivers[rank]) {
        if (receiver < 0 || receiver >= ranks) {
          throw new IllegalArgumentException(
              topology.name() + " has rank " + rank + " of " + ranks + " send to rank " + receiver);
        }
        into.get(receiver).add(rank);
      }
    }
    senders = into.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
  }

  /** Says whether a solution can get from any rank to any other. */
  public boolean isConnected() {
    return reachesAll(receivers) && reachesAll(senders);
  }

  private static boolean reachesAll(int[][] arcs) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int rank = open.remove();
      if (!reached.get(rank)) {
        reached.set(rank);
        Arrays.stream(arcs[rank]).forEach(open::add);
      }
    }
    return reached.cardinality() == arcs.length;
  }
}
