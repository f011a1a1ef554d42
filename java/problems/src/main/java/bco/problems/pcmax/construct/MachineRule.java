package bco.problems.pcmax.construct;

import bco.kernel.Rng;

/** The machine choices of the standalone heuristics other than best fit (A.1.3). */
public enum MachineRule {
  /** The first machine that stays below the capacity, or else the previous task's. */
  FIRST_FIT {
    @Override
    int choose(long[] loads, long length, long capacity, int previous, Rng random) {
      for (int machine = 0; machine < loads.length; machine++) {
        if (loads[machine] + length < capacity) {
          return machine;
        }
      }
      return previous;
    }
  },

  /** The least loaded machine. */
  EARLIEST_START {
    @Override
    int choose(long[] loads, long length, long capacity, int previous, Rng random) {
      int least = 0;
      for (int machine = 1; machine < loads.length; machine++) {
        if (loads[machine] < loads[least]) {
          least = machine;
        }
      }
      return least;
    }
  },

  /** Roulette on the room below the capacity; the least loaded machine when none has room. */
  STOCHASTIC_EARLIEST_START {
    @Override
    int choose(long[] loads, long length, long capacity, int previous, Rng random) {
      // Doubles, because machines times capacity can pass the range of a long.
      double room = 0;
      for (long load : loads) {
        room += (double) Math.max(0, capacity - load);
      }
      double ticket = random.nextDouble() * room;
      for (int machine = 0; machine < loads.length; machine++) {
        ticket -= (double) Math.max(0, capacity - loads[machine]);
        if (ticket < 0) {
          return machine;
        }
      }
      return EARLIEST_START.choose(loads, length, capacity, previous, random);
    }
  };

  abstract int choose(long[] loads, long length, long capacity, int previous, Rng random);
}
