package bco.problems.pcmax.improve;

import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import bco.problems.pcmax.model.Workload;
import org.jspecify.annotations.Nullable;

/**
 * A bee's own search. It balances its schedule for as long as that pays, then takes it apart and
 * packs it under the colony's best makespan less one, and on success balances again.
 */
final class RepackingBee implements ImprovingBee<RepackingBee> {
  /** Fruitless balancing moves for each machine, after which the bee turns to packing. */
  private static final int PATIENCE = 30;

  /** With learning, the moves for each machine between two shakes. */
  private static final int SHAKE_INTERVAL = 2000;

  private final Toolkit tools;
  private final @Nullable LearnedShake shake;
  private final Schedule schedule;
  private final LoadTree lightest;
  private final Balancing balancing;
  private final Packing packing;
  private final long patience;
  private boolean isPacking;

  private long movesSinceShake;

  RepackingBee(Toolkit tools, @Nullable LearnedShake shake) {
    this.shake = shake;
    this.tools = tools;
    Workload workload = tools.workload;
    schedule = new Schedule(workload.lengths, workload.machines);
    lightest = LoadTree.lightestOf(schedule);
    balancing = new Balancing(schedule, tools);
    packing = new Packing(schedule, tools);
    patience =
        schedule.machines() > Packing.SPARE_MACHINES
            ? (long) PATIENCE * schedule.machines()
            : Long.MAX_VALUE;
  }

  /**
   * Starts from the best schedule if there is one, or else from Graham's longest-first rule (LPT).
   */
  @Override
  public void start(Incumbent best) {
    if (best.exists()) {
      adopt(best.solution());
      return;
    }
    schedule.clear();
    lightest.rebuild();
    for (int task : tools.sorted.tasks) {
      int machine = lightest.top();
      schedule.put(machine, task);
      lightest.update(machine);
    }
    turnToBalancing();
  }

  @Override
  public int improve(int moves, long bestCost) {
    if (shake != null
        && movesSinceShake > (long) SHAKE_INTERVAL * schedule.machines()
        && cost() >= bestCost) {
      shake.apply(schedule);
      turnToBalancing();
      movesSinceShake = 0;
    }
    movesSinceShake += moves;
    tools.repacker.forgetMenu();
    for (int made = 0; made < moves && schedule.machines() > 1 && bestCost > 0; made++) {
      if (!isPacking && balancing.fruitlessMoves() > patience) {
        if (cost() < bestCost) {
          return made;
        }
        packing.begin();
        isPacking = true;
      }
      if (!isPacking) {
        balancing.move();
      } else if (packing.move(bestCost - 1)) {
        turnToBalancing();
      }
    }
    return moves;
  }

  /**
   * A pool weighs about two makespans, so a bee that is still balancing counts as ahead of one that
   * packs.
   */
  @Override
  public double evaluate() {
    return isPacking ? packing.poolWeight() : (double) balancing.makespan();
  }

  @Override
  public void follow(RepackingBee recruiter) {
    schedule.copyFrom(recruiter.schedule);
    isPacking = recruiter.isPacking;
    if (isPacking) {
      packing.copyFrom(recruiter.packing);
    } else {
      balancing.copyFrom(recruiter.balancing);
    }
  }

  @Override
  public void adopt(int[] solution) {
    schedule.read(solution);
    turnToBalancing();
  }

  @Override
  public long cost() {
    return isPacking ? Incumbent.NONE : balancing.makespan();
  }

  @Override
  public void writeSolution(int[] target) {
    schedule.write(target);
  }

  Schedule schedule() {
    return schedule;
  }

  private void turnToBalancing() {
    isPacking = false;
    balancing.begin();
  }
}
