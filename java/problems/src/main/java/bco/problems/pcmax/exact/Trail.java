package bco.problems.pcmax.exact;

import bco.kernel.Rng;

/**
 * The machines that a depth-first search has filled, one a level, and what each level has tried and
 * has yet to try.
 */
final class Trail {
  private static final int MOST_REMEMBERED = 1 << 12;

  final Patterns filled;

  /** Patterns that are in no schedule of the present remainder, since they have been refuted. */
  final Patterns banned;

  private final Remainder remainder;
  private final Patterns waiting;
  private final Patterns spared;
  private final Pattern pattern;

  // For each level: where its bans and its waiting children begin, and whether those are all.
  private final int[] bansFrom;
  private final int[] waitingFrom;
  private final boolean[] isListed;

  Trail(Remainder remainder) {
    this.remainder = remainder;
    int room = MOST_REMEMBERED * remainder.tasksAPattern();
    filled = new Patterns(remainder.machines, remainder.tasks);
    spared = new Patterns(remainder.machines, remainder.tasks);
    banned = new Patterns(MOST_REMEMBERED, room);
    waiting = new Patterns(MOST_REMEMBERED, room);
    pattern = new Pattern(remainder.mostTasks);
    bansFrom = new int[remainder.machines + 1];
    waitingFrom = new int[remainder.machines + 1];
    isListed = new boolean[remainder.machines + 1];
  }

  int depth() {
    return filled.count();
  }

  void clear() {
    while (depth() > 0) {
      ascend();
    }
    banned.keep(0);
    waiting.keep(0);
  }

  /** Fills a machine that is one choice of many, if it can, and says whether it did. */
  boolean tryToFill(Pattern machine) {
    boolean fills = remainder.admits(machine) && !banned.contains(machine);
    if (fills) {
      descend(machine, false);
    }
    return fills;
  }

  /**
   * Adds to this level's list, which must come to have every child. Returns false if it is full.
   */
  boolean list(Pattern child) {
    return waiting.push(child);
  }

  /** Fills a machine with the child that was listed last, if one is waiting. */
  boolean fillFromList() {
    if (waiting.count() == waitingFrom[depth()]) {
      return false;
    }
    waiting.pop(pattern);
    descend(pattern, true);
    return true;
  }

  /** Says whether the last machine that was emptied here came from a list. */
  boolean cameFromList() {
    return isListed[depth()];
  }

  /** Empties the last machine and bans its pattern. Returns false if there is no room for that. */
  boolean banLast() {
    ascend();
    return banned.push(pattern);
  }

  /** Empties some machines, drawn from the last so many, and concludes nothing. */
  void loosen(int emptied, int among, Rng random) {
    int level = depth() - among;
    for (int left = emptied; depth() > level; ) {
      boolean empties = random.nextInt(depth() - level) < left;
      ascend();
      if (empties) {
        left--;
      } else {
        spared.push(pattern);
      }
    }
    waiting.keep(waitingFrom[level]);
    while (spared.count() > 0) {
      spared.pop(pattern);
      descend(pattern, false);
    }
  }

  private void descend(Pattern machine, boolean listed) {
    isListed[depth()] = listed;
    filled.push(machine);
    remainder.take(machine);
    bansFrom[depth()] = banned.count();
    waitingFrom[depth()] = waiting.count();
  }

  private void ascend() {
    banned.keep(bansFrom[depth()]);
    waiting.keep(waitingFrom[depth()]);
    filled.pop(pattern);
    remainder.giveBack(pattern);
  }
}
