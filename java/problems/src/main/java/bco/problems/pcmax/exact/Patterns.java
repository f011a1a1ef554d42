package bco.problems.pcmax.exact;

import java.util.Arrays;

/** A stack of patterns, packed into one array. */
final class Patterns {
  private final int[] kinds;
  private final int[] start;
  private int count;

  Patterns(int mostPatterns, int mostTasks) {
    kinds = new int[mostTasks];
    start = new int[mostPatterns + 1];
  }

  int count() {
    return count;
  }

  /** Returns false if there is no room. */
  boolean push(Pattern pattern) {
    if (count + 1 == start.length || start[count] + pattern.size > kinds.length) {
      return false;
    }
    System.arraycopy(pattern.kinds, 0, kinds, start[count], pattern.size);
    start[count + 1] = start[count] + pattern.size;
    count++;
    return true;
  }

  void pop(Pattern target) {
    read(--count, target);
  }

  void read(int index, Pattern target) {
    target.size = start[index + 1] - start[index];
    System.arraycopy(kinds, start[index], target.kinds, 0, target.size);
  }

  void keep(int first) {
    count = first;
  }

  boolean contains(Pattern pattern) {
    for (int index = 0; index < count; index++) {
      if (kinds[start[index]] == pattern.kinds[0]
          && Arrays.equals(kinds, start[index], start[index + 1], pattern.kinds, 0, pattern.size)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how much of the room is taken, from 0 to 1. */
  double fullness() {
    return Math.max((count + 1.0) / start.length, (double) start[count] / kinds.length);
  }

  /** Moves a pattern down, to follow those that have been kept so far. */
  void move(int from, int to) {
    int size = start[from + 1] - start[from];
    System.arraycopy(kinds, start[from], kinds, start[to], size);
    start[to + 1] = start[to] + size;
  }
}
