package bco.problems.pcmax.improve;

import bco.kernel.Incumbent;
import bco.problems.pcmax.exact.Scout;

/**
 * Divides a colony's moves between its bees and its scout, and carries what each finds to the
 * other.
 */
final class Scouting {
  private static final double STINT_NANOS = 3e6;

  /** The bees begin alone, for about the time of a few of the relaxation's steps. */
  private static final double FIRST_NANOS_A_CUBED_KIND = 0.25;

  // The scout's stint over the bees': after it has found a best, and while they stall.
  private static final int SHARE_AFTER_A_FIND = 8;
  private static final int SHARE_WHILE_BEES_STALL = 3;

  /**
   * Of many ranks, only one in so many waits for a find. The others trust the scout from the start.
   */
  private static final int RANKS_PER_CAUTIOUS_RANK = 4;

  /** Beyond this, a bee's move takes longer for missing the cache. The scout's steps do not. */
  private static final double TASKS_IN_CACHE = 100_000;

  private static final double NANOS_PER_EFFORT = 1.5;

  private final Toolkit tools;
  private final Scout scout;
  private final double moveNanos;
  private final int[] byTask;
  private double beesNanosLeft;
  private double scoutsNanosLeft;
  private long movesOwed;
  private long bestBeforeBees = Incumbent.NONE;
  private boolean scoutLeads;

  Scouting(Toolkit tools, Scout scout, double moveNanos, int rank) {
    scoutLeads = rank % RANKS_PER_CAUTIOUS_RANK != 0;
    this.tools = tools;
    this.scout = scout;
    this.moveNanos = moveNanos * Math.max(1, tools.workload.tasks() / TASKS_IN_CACHE);
    byTask = new int[tools.workload.tasks()];
    beesNanosLeft =
        Math.max(STINT_NANOS, FIRST_NANOS_A_CUBED_KIND * StrictMath.pow(tools.sorted.kinds(), 3));
  }

  /** Makes moves for a bee, or lets the scout work for as long. */
  int improve(RepackingBee bee, int moves, long bestCost) {
    if (beesNanosLeft <= 0) {
      // A bee that is ahead stops first, so that the colony keeps its schedule.
      return bee.cost() < bestCost ? 0 : lendToScout(bee, moves, bestCost);
    }
    int made = bee.improve(moves, bestCost);
    beesNanosLeft -= made * moveNanos;
    int share = bestCost < bestBeforeBees ? 1 : SHARE_WHILE_BEES_STALL;
    scoutsNanosLeft = STINT_NANOS * (scoutLeads ? SHARE_AFTER_A_FIND : share);
    return made;
  }

  /**
   * A step of the scout may be worth more than the moves asked for. Later calls pay for the rest.
   */
  private int lendToScout(RepackingBee bee, int moves, long bestCost) {
    while (movesOwed < moves && scout.bound() < bestCost) {
      if (scout.isResting()) {
        suggestFullMachines(bee.schedule(), bestCost - 1);
      }
      double nanos = NANOS_PER_EFFORT * (double) scout.step(bestCost);
      movesOwed += 1 + (long) (nanos / moveNanos);
      scoutsNanosLeft -= nanos;
      if (scout.hasFound()) {
        scoutLeads = true;
        scout.writeSchedule(byTask);
        bee.adopt(byTask);
        tools.weights.follow(scout, bestCost);
        return 0;
      }
    }
    int paid = (int) Math.min(moves, movesOwed);
    movesOwed -= paid;
    if (scoutsNanosLeft <= 0 && movesOwed < moves) {
      beesNanosLeft = STINT_NANOS;
      bestBeforeBees = bestCost;
    }

    return paid;
  }

  /** A machine is full if it wastes no more than the mean machine may. */
  private void suggestFullMachines(Schedule schedule, long capacity) {
    long meanLoad = tools.workload.total / schedule.machines();
    for (int machine = 0; machine < schedule.machines(); machine++) {
      if (schedule.load(machine) >= meanLoad && schedule.load(machine) <= capacity) {
        int count = schedule.count(machine);
        for (int place = 0, task = schedule.first(machine);
            place < count;
            task = schedule.after(task)) {
          byTask[place++] = task;
        }
        scout.suggest(byTask, count);
      }
    }
  }
}
