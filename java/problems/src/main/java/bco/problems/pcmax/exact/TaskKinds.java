package bco.problems.pcmax.exact;

import bco.problems.pcmax.model.SortedLengths;
import java.util.Arrays;

/** Translates between the bees' tasks and the scout's patterns, which know only kinds. */
final class TaskKinds {
  private final SortedLengths lengths;
  private final Pattern pattern;
  private final int[] nextOfKind;

  TaskKinds(SortedLengths lengths, int mostTasks) {
    this.lengths = lengths;
    pattern = new Pattern(mostTasks);
    nextOfKind = new int[lengths.kinds()];
  }

  /** Returns the pattern of the first so many tasks, which holds until the next call. */
  Pattern patternOf(int[] tasks, int count) {
    pattern.clear();
    for (int place = 0; place < count && pattern.size < pattern.kinds.length; place++) {
      if (lengths.kindOfTask[tasks[place]] < lengths.kinds()) {
        pattern.add(lengths.kindOfTask[tasks[place]]);
      }
    }
    return pattern;
  }

  /** Deals the tasks out to some patterns. Tasks of no length go to the first machine. */
  void writeSchedule(Patterns machines, int[] machineOfTask) {
    Arrays.fill(machineOfTask, 0);
    for (int kind = 0, place = 0; kind < nextOfKind.length; place += lengths.kindCount[kind++]) {
      nextOfKind[kind] = place;
    }
    for (int machine = 0; machine < machines.count(); machine++) {
      machines.read(machine, pattern);
      for (int place = 0; place < pattern.size; place++) {
        machineOfTask[lengths.tasks[nextOfKind[pattern.kinds[place]]++]] = machine;
      }
    }
  }
}
