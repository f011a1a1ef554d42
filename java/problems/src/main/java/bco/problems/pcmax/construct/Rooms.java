package bco.problems.pcmax.construct;

import bco.problems.pcmax.model.Workload;

/**
 * A multiset of machines' rooms (capacity less load), each longer than the shortest task and no
 * longer than the longest: the only machines among which best fit has to search.
 */
sealed interface Rooms permits BitRooms, SortedRooms {
  /** What {@link #takeAbove} returns when no room is large enough. */
  long NONE = 0;

  static Rooms of(Workload workload) {
    return workload.longest - workload.shortest < BitRooms.MAX_SPAN
        ? new BitRooms(workload.shortest, workload.longest)
        : new SortedRooms(Math.min(workload.machines, workload.tasks()));
  }

  void clear();

  void add(long room);

  /** Removes and returns the smallest room that is larger than a task's length. */
  long takeAbove(long length);

  /** Becomes a copy of other rooms of the same workload. */
  void copyFrom(Rooms other);
}
