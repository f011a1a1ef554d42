package bco.problems.pcmax.improve;

/** The tasks that are on no machine. */
final class Pool {
  private final long[] lengths;
  private final int[] tasks;
  private int size;
  private long length;

  Pool(long[] lengths) {
    this.lengths = lengths;
    tasks = new int[lengths.length];
  }

  int size() {
    return size;
  }

  long length() {
    return length;
  }

  int task(int place) {
    return tasks[place];
  }

  void swap(int place, int other) {
    int task = tasks[place];
    tasks[place] = tasks[other];
    tasks[other] = task;
  }

  void add(int task) {
    tasks[size++] = task;
    length += lengths[task];
  }

  /** Removes a task; the last one takes its place. */
  int remove(int place) {
    int task = tasks[place];
    tasks[place] = tasks[--size];
    length -= lengths[task];
    return task;
  }

  void clear() {
    size = 0;
    length = 0;
  }

  void copyFrom(Pool other) {
    size = other.size;
    length = other.length;
    System.arraycopy(other.tasks, 0, tasks, 0, size);
  }
}
