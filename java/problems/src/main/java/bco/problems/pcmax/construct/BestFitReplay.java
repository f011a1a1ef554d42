package bco.problems.pcmax.construct;

import bco.problems.pcmax.model.Workload;
import org.agrona.collections.Long2LongHashMap;

/**
 * Turns an order of tasks into the schedule that best fit gives it. Bees keep only the order, which
 * makes them quick to build and to copy, and machines get their numbers here, for new bests alone.
 */
final class BestFitReplay {
  private static final int NO_MACHINE = -1;

  private final long[] lengths;
  private final BestFit bestFit;

  /** With {@link #below}, a stack of the machines in use for each room. */
  private final Long2LongHashMap topWithRoom;

  private final int[] below;

  BestFitReplay(Workload workload) {
    lengths = workload.lengths;
    bestFit = new BestFit(workload);
    below = new int[Math.min(workload.machines, workload.tasks())];
    topWithRoom = new Long2LongHashMap(2 * below.length + 8, 0.6f, NO_MACHINE);
  }

  void writeSchedule(TaskUrn order, long capacity, int[] machineOfTask) {
    bestFit.clear(capacity);
    topWithRoom.clear();
    int used = 0;
    for (int turn = 0; turn < lengths.length; turn++) {
      int task = order.drawnTask(turn);
      long room = bestFit.place(lengths[task]);
      int machine = (int) topWithRoom.remove(room);
      if (machine == NO_MACHINE) {
        machine = used++;
      } else if (below[machine] != NO_MACHINE) {
        topWithRoom.put(room, below[machine]);
      }
      below[machine] = (int) topWithRoom.put(room - lengths[task], machine);
      machineOfTask[task] = machine;
    }
  }
}
