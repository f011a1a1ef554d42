package bco.problems.pcmax.construct;

import bco.problems.pcmax.model.Workload;

/**
 * The best-fit rule of Figure A.1, without the scan over machines.
 *
 * <p>Machines of equal load are interchangeable, so only their rooms (capacity less load) are kept.
 * Empty machines are counted. A machine with no room for the shortest task is forgotten. At most
 * one machine in use has room for the longest task, since none is opened while it has. The rest are
 * in {@link Rooms}.
 */
final class BestFit {
  private final long shortest;
  private final long longest;
  private final int machines;
  private final Rooms narrowRooms;
  private long capacity;
  private int emptyMachines;
  private long wideRoom;
  private long lastRoom;
  private long leastRoom;

  BestFit(Workload workload) {
    shortest = workload.shortest;
    longest = workload.longest;
    machines = workload.machines;
    narrowRooms = Rooms.of(workload);
  }

  void clear(long newCapacity) {
    capacity = newCapacity;
    emptyMachines = machines;
    wideRoom = Rooms.NONE;
    leastRoom = newCapacity;
    narrowRooms.clear();
  }

  /**
   * Places a task on the machine with the least room that is larger than its length, or, if there
   * is none, on the previous task's machine.
   *
   * @return the room that the machine had
   */
  long place(long length) {
    long room = narrowRooms.takeAbove(length);
    if (room == Rooms.NONE) {
      room = takeOther(length);
    }
    long left = room - length;
    if (left > longest) {
      wideRoom = left;
    } else if (left > shortest) {
      narrowRooms.add(left);
    }
    lastRoom = left;
    leastRoom = Math.min(leastRoom, left);
    return room;
  }

  long capacity() {
    return capacity;
  }

  long makespan() {
    return capacity - leastRoom;
  }

  void copyFrom(BestFit other) {
    capacity = other.capacity;
    emptyMachines = other.emptyMachines;
    wideRoom = other.wideRoom;
    lastRoom = other.lastRoom;
    leastRoom = other.leastRoom;
    narrowRooms.copyFrom(other.narrowRooms);
  }

  private long takeOther(long length) {
    if (wideRoom != Rooms.NONE) {
      long room = wideRoom;
      wideRoom = Rooms.NONE;
      return room;
    }
    if (emptyMachines > 0 && (capacity > length || emptyMachines == machines)) {
      emptyMachines--;
      return capacity;
    }
    return lastRoom > shortest ? narrowRooms.takeAbove(lastRoom - 1) : lastRoom;
  }
}
