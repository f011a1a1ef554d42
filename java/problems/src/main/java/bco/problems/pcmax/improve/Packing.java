package bco.problems.pcmax.improve;

import bco.kernel.Rng;

/**
 * The search for a schedule under a fixed capacity. Two machines are emptied into a pool, and the
 * others are refilled from it, one at a time, for the most weight. Tasks gain weight while they
 * wait, so the awkward ones get placed and easy ones take their turn in the pool. It succeeds when
 * the pool can be divided between the two empty machines.
 *
 * <p>Emptying two machines follows Buljubašić and Vasquez's search for bin packing. It leaves the
 * pool with enough tasks to exchange, and gathers the spare room where the last step needs it.
 */
final class Packing {
  static final int SPARE_MACHINES = 2;

  /** One move in so many divides two machines anew, to gather their free room on one. */
  private static final int MOVES_PER_SPLIT = 16;

  private final Schedule schedule;
  private final Toolkit tools;
  private final Pool pool;
  private final int packedMachines;
  private long capacity;
  private int nextMachine;

  Packing(Schedule schedule, Toolkit tools) {
    this.schedule = schedule;
    this.tools = tools;
    pool = new Pool(tools.workload.lengths);
    packedMachines = schedule.machines() - SPARE_MACHINES;
  }

  double poolWeight() {
    return tools.weights.of(pool);
  }

  /** Takes a complete schedule apart: two random machines are emptied, and become the last two. */
  void begin() {
    pool.clear();
    capacity = Long.MAX_VALUE;
    for (int spare = schedule.machines() - 1; spare >= packedMachines; spare--) {
      int emptied = tools.random.nextInt(spare + 1);
      emptyIntoPool(emptied);
      while (schedule.count(spare) > 0) {
        schedule.put(emptied, schedule.take(spare));
      }
    }
  }

  void copyFrom(Packing other) {
    pool.copyFrom(other.pool);
    capacity = other.capacity;
    nextMachine = other.nextMachine;
  }

  /**
   * Makes one move under a capacity that never rises, and says whether the schedule is now
   * complete.
   */
  boolean move(long newCapacity) {
    if (newCapacity < capacity) {
      lowerCapacity(newCapacity);
      return tryToFinish();
    }
    Rng random = tools.random;
    if (random.nextInt(MOVES_PER_SPLIT) == 0) {
      int first = random.nextInt(packedMachines);
      int second = random.nextInt(packedMachines);
      if (first != second && !isSettled(first) && !isSettled(second)) {
        tools.splitter.split(schedule, first, second, capacity, PairSplitter.Aim.GATHER);
      }
      return false;
    }
    if (++nextMachine == packedMachines) {
      nextMachine = 0;
      tools.weights.raise(pool, capacity);
      tools.repacker.forgetMenu();
    }
    return !isSettled(nextMachine)
        && tools.repacker.repack(schedule, nextMachine, pool, capacity)
        && tryToFinish();
  }

  /**
   * If any schedule fits, one does with two tasks together that fill a machine exactly (Martello
   * and Toth).
   */
  private boolean isSettled(int machine) {
    return schedule.count(machine) <= 2 && schedule.load(machine) == capacity;
  }

  private void lowerCapacity(long newCapacity) {
    capacity = newCapacity;
    tools.repacker.forgetMenu();
    for (int machine = 0; machine < packedMachines; machine++) {
      while (schedule.load(machine) > capacity && schedule.count(machine) > 0) {
        pool.add(schedule.take(machine));
      }
    }
  }

  /** Divides the pool between the two empty machines as evenly as it can. */
  private void placePool() {
    int first = packedMachines;
    int second = first + 1;
    while (pool.size() > 0) {
      schedule.put(
          schedule.load(first) <= schedule.load(second) ? first : second,
          pool.remove(tools.random.nextInt(pool.size())));
    }
    if (schedule.count(first) + schedule.count(second) > PairSplitter.MOST_TASKS) {
      tools.fineSplitter.balance(schedule, first, second);
    } else {
      tools.splitter.split(
          schedule,
          first,
          second,
          Math.max(schedule.load(first), schedule.load(second)),
          PairSplitter.Aim.BALANCE);
    }
  }

  private boolean tryToFinish() {
    if (pool.length() > SPARE_MACHINES * capacity) {
      return false;
    }
    placePool();
    if (Math.max(schedule.load(packedMachines), schedule.load(packedMachines + 1)) <= capacity) {
      return true;
    }
    emptyIntoPool(packedMachines);
    emptyIntoPool(packedMachines + 1);
    tools.repacker.forgetMenu();
    return false;
  }

  private void emptyIntoPool(int machine) {
    while (schedule.count(machine) > 0) {
      pool.add(schedule.take(machine));
    }
  }
}
