package bco.parallel.simulation;

import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The simulated ranks that have something to do, earliest first, and by rank among equals. */
final class Agenda {
  private final TreeSet<VirtualNode> due =
      new TreeSet<>(
          (first, second) ->
              first.dueAt != second.dueAt
                  ? Double.compare(first.dueAt, second.dueAt)
                  : Integer.compare(first.rank, second.rank));

  /** Gives a node a turn at this time, unless it has an earlier one. */
  void schedule(VirtualNode node, double time) {
    if (time < node.dueAt) {
      if (node.dueAt != VirtualNode.NEVER) {
        due.remove(node);
      }
      node.dueAt = time;
      due.add(node);
    }
  }

  @Nullable VirtualNode next() {
    return due.pollFirst();
  }
}
