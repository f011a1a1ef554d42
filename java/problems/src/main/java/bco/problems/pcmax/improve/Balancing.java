package bco.problems.pcmax.improve;

import bco.kernel.Rng;

/**
 * Moves on a complete schedule that never raise its makespan: the heaviest machine is balanced with
 * another, and between such steps, other pairs are divided anew.
 */
final class Balancing {
  /** Below this length, ten tasks have enough subsets to hit any sum. */
  private static final long COARSE_ENOUGH = 2000;

  private final Schedule schedule;
  private final LoadTree heaviest;
  private final Toolkit tools;
  private final boolean needsFineSplits;
  private long fruitlessMoves;

  Balancing(Schedule schedule, Toolkit tools) {
    this.schedule = schedule;
    this.tools = tools;
    heaviest = LoadTree.heaviestOf(schedule);
    needsFineSplits = tools.workload.longest > COARSE_ENOUGH;
  }

  /** Takes up the schedule as it now is. */
  void begin() {
    heaviest.rebuild();
    fruitlessMoves = 0;
  }

  void copyFrom(Balancing other) {
    heaviest.rebuild();
    fruitlessMoves = other.fruitlessMoves;
  }

  long makespan() {
    return schedule.load(heaviest.top());
  }

  /** Returns the moves since a heaviest machine last got lighter. */
  long fruitlessMoves() {
    return fruitlessMoves;
  }

  void move() {
    Rng random = tools.random;
    long makespan = makespan();
    int first = heaviest.top();
    int second = otherThan(first);
    if (fruitlessMoves++ < 2 || schedule.machines() == 2 || random.nextInt(3) == 0) {
      int rival = otherThan(first);
      second = schedule.load(rival) < schedule.load(second) ? rival : second;
      if (needsFineSplits
          && fruitlessMoves > 2
          && schedule.count(first) + schedule.count(second) > 12
          && random.nextInt(4) == 0) {
        tools.fineSplitter.balance(schedule, first, second);
      } else {
        tools.splitter.split(schedule, first, second, makespan, PairSplitter.Aim.BALANCE);
      }
      if (Math.max(schedule.load(first), schedule.load(second)) < makespan) {
        fruitlessMoves = 0;
      }
    } else {
      first = otherThan(second);
      long limit = Math.max(makespan - 1, Math.max(schedule.load(first), schedule.load(second)));
      tools.splitter.split(
          schedule,
          first,
          second,
          limit,
          random.nextInt(2) == 0 ? PairSplitter.Aim.GATHER : PairSplitter.Aim.WANDER);
    }
    heaviest.update(first);
    heaviest.update(second);
  }

  private int otherThan(int machine) {
    int other = tools.random.nextInt(schedule.machines() - 1);
    return other >= machine ? other + 1 : other;
  }
}
