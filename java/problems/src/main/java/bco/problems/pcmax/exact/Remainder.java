package bco.problems.pcmax.exact;

import bco.kernel.Rng;
import bco.problems.pcmax.model.SortedLengths;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The tasks that are still to be placed under a capacity, and the machines that are still empty.
 */
final class Remainder {
  final long[] length;
  final int[] left;

  /** The most tasks that fit one machine, at any capacity that is tried. */
  final int mostTasks;

  // Random numbers, the same on every rank. Their sums over the placed tasks name a remainder.
  private final long[] lowKeys;
  private final long[] highKeys;

  long capacity;
  int machines;
  int liveKinds;
  int tasks;
  long total;
  long lowKey;
  long highKey;

  Remainder(SortedLengths lengths, int machines, int mostTasks) {
    length = lengths.kindLength;
    left = lengths.kindCount.clone();
    this.machines = machines;
    this.mostTasks = mostTasks;
    liveKinds = length.length;
    tasks = Arrays.stream(left).sum();
    total = lengths.prefix[lengths.tasks.length];
    Rng keys = Rng.of(0, 0);
    lowKeys = LongStream.generate(keys::nextLong).limit(length.length + 1).toArray();
    highKeys = LongStream.generate(keys::nextLong).limit(length.length + 1).toArray();
  }

  int kinds() {
    return length.length;
  }

  /** Returns the room that any schedule leaves empty, which is negative if there is none. */
  long spare() {
    return machines * capacity - total;
  }

  double shareOfMachine(int kind) {
    return (double) length[kind] / (double) capacity;
  }

  boolean holds(Pattern pattern) {
    for (int place = 0, run = 0; place < pattern.size; place++) {
      run = place > 0 && pattern.kinds[place] == pattern.kinds[place - 1] ? run + 1 : 1;
      if (run > left[pattern.kinds[place]]) {
        return false;
      }
    }
    return true;
  }

  /** Says whether the pattern can be the next machine. */
  boolean admits(Pattern pattern) {
    return machines > 0 && holds(pattern) && pattern.load(length) <= capacity;
  }

  /** Returns room enough for the mean pattern, when sizing tables. */
  int tasksAPattern() {
    return 1 + 2 * tasks / machines;
  }

  void take(Pattern pattern) {
    change(pattern, -1);
  }

  void giveBack(Pattern pattern) {
    change(pattern, 1);
  }

  private void change(Pattern pattern, int sign) {
    machines += sign;
    tasks += sign * pattern.size;
    lowKey += sign * lowKeys[length.length];
    highKey += sign * highKeys[length.length];
    for (int place = 0; place < pattern.size; place++) {
      int kind = pattern.kinds[place];
      liveKinds += Integer.signum(left[kind] + sign) - Integer.signum(left[kind]);
      left[kind] += sign;
      total += sign * length[kind];
      lowKey += sign * lowKeys[kind];
      highKey += sign * highKeys[kind];
    }
  }
}
