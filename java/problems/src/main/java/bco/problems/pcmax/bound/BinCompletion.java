package bco.problems.pcmax.bound;

import bco.problems.pcmax.model.SortedLengths;
import java.util.stream.IntStream;

/**
 * An exhaustive search for small instances, after Korf's bin completion. It fills one machine at a
 * time, each starting with the longest task left, and turns back when more room is wasted than all
 * machines have to spare.
 */
final class BinCompletion implements CapacityRefuter {
  /** The unplaced tasks are the bits of one long. */
  static final int MOST_TASKS = Long.SIZE;

  private static final int NODES_A_STEP = 4096;

  private final int machines;
  private final long[] length;
  private final long total;

  // For each depth: the machine's room and the spare room before this task, and the tasks still to
  // try.
  private final long[] roomAt;
  private final long[] spareAt;
  private final long[] untriedAt;
  private final long[] unplacedAt;
  private int depth;
  private long capacity;
  private long effort;

  BinCompletion(int machines, SortedLengths lengths) {
    this.machines = machines;
    length =
        IntStream.range(0, lengths.tasks.length)
            .mapToLong(lengths::lengthAt)
            .filter(value -> value > 0)
            .toArray();
    total = lengths.prefix[lengths.tasks.length];
    roomAt = new long[length.length + 1];
    spareAt = new long[length.length + 1];
    untriedAt = new long[length.length + 1];
    unplacedAt = new long[length.length + 1];
  }

  @Override
  public void begin(long newCapacity) {
    capacity = newCapacity;
    depth = -1;
    long spare = machines * capacity - total;
    if (spare >= 0 && (length.length == 0 || length[0] <= capacity)) {
      openMachine(length.length == 0 ? 0 : -1L >>> -length.length, spare);
    }
  }

  @Override
  public Verdict step() {
    effort = 0;
    for (int node = 0; node < NODES_A_STEP; node++) {
      if (depth < 0) {
        return Verdict.REFUTED;
      }
      if (unplacedAt[depth] == 0) {
        return Verdict.PASSED;
      }
      effort += 25;
      if (untriedAt[depth] == 0) {
        depth--;
      } else {
        placeNextTask();
      }
    }
    return Verdict.UNDER_WAY;
  }

  @Override
  public long lastEffort() {
    return effort;
  }

  private void placeNextTask() {
    int task = Long.numberOfTrailingZeros(untriedAt[depth]);
    long unplaced = unplacedAt[depth] & ~(1L << task);
    long room = roomAt[depth] - length[task];
    long spare = spareAt[depth];
    // Tasks of the same length would lead to the same schedules.
    untriedAt[depth] &= fitting(length[task] - 1);
    long fitting = unplaced & fitting(room);
    if (fitting == 0) {
      if (room <= spare && !leavesRoomForALongerTask(task, unplaced, room)) {
        openMachine(unplaced, spare - room);
      }
      return;
    }
    // A machine that has room for a task is never closed, and its tasks are chosen longest first.
    long shorter = fitting & (-2L << task);
    if (canFill(shorter, room - spare)) {
      push(unplaced, shorter, room, spare);
    }
  }

  /**
   * Says whether swapping the last task for a longer unplaced one would fill the machine better.
   */
  private boolean leavesRoomForALongerTask(int task, long unplaced, long room) {
    return (unplaced & fitting(length[task] + room) & ~fitting(length[task])) != 0;
  }

  private boolean canFill(long tasks, long needed) {
    long left = needed;
    for (long rest = tasks; rest != 0 && left > 0; rest &= rest - 1) {
      left -= length[Long.numberOfTrailingZeros(rest)];
    }
    return left <= 0;
  }

  private void openMachine(long unplaced, long spare) {
    push(unplaced, Long.lowestOneBit(unplaced), capacity, spare);
  }

  private void push(long unplaced, long untried, long room, long spare) {
    depth++;
    unplacedAt[depth] = unplaced;
    untriedAt[depth] = untried;
    roomAt[depth] = room;
    spareAt[depth] = spare;
  }

  /** Returns the tasks that are no longer than the room. */
  private long fitting(long room) {
    int low = 0;
    int high = length.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (length[middle] > room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == Long.SIZE ? 0 : -1L << low;
  }
}
