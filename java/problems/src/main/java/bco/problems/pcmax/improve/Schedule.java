package bco.problems.pcmax.improve;

import java.util.Arrays;

/**
 * Machines as queues of tasks. A move takes tasks from the front and puts them at the back, so it
 * costs the same however full a machine is, and still meets every task in time.
 */
final class Schedule {
  private final long[] lengths;
  private final int[] machineOfTask;
  private final int[] next;
  private final int[] first;
  private final int[] last;
  private final int[] count;
  private final long[] load;

  Schedule(long[] lengths, int machines) {
    this.lengths = lengths;
    machineOfTask = new int[lengths.length];
    next = new int[lengths.length];
    first = new int[machines];
    last = new int[machines];
    count = new int[machines];
    load = new long[machines];
  }

  int machines() {
    return load.length;
  }

  int count(int machine) {
    return count[machine];
  }

  long load(int machine) {
    return load[machine];
  }

  int first(int machine) {
    return first[machine];
  }

  /** Returns the task behind this one, which must not be its machine's last. */
  int after(int task) {
    return next[task];
  }

  void put(int machine, int task) {
    if (count[machine]++ == 0) {
      first[machine] = task;
    } else {
      next[last[machine]] = task;
    }
    last[machine] = task;
    load[machine] += lengths[task];
    machineOfTask[task] = machine;
  }

  int take(int machine) {
    int task = first[machine];
    first[machine] = next[task];
    count[machine]--;
    load[machine] -= lengths[task];
    return task;
  }

  void clear() {
    Arrays.fill(count, 0);
    Arrays.fill(load, 0);
  }

  void read(int[] solution) {
    clear();
    for (int task = 0; task < solution.length; task++) {
      put(solution[task], task);
    }
  }

  void write(int[] solution) {
    System.arraycopy(machineOfTask, 0, solution, 0, solution.length);
  }

  void copyFrom(Schedule other) {
    other.write(machineOfTask);
    System.arraycopy(other.next, 0, next, 0, next.length);
    System.arraycopy(other.first, 0, first, 0, first.length);
    System.arraycopy(other.last, 0, last, 0, last.length);
    System.arraycopy(other.count, 0, count, 0, count.length);
    System.arraycopy(other.load, 0, load, 0, load.length);
  }
}
