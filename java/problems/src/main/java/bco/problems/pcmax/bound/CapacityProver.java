package bco.problems.pcmax.bound;

import bco.kernel.Prover;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.ArrayList;
import java.util.List;

/**
 * Raises the bound by refuting capacities. It tries one below the best makespan first, since that
 * ends the run. If a test cannot refute that, it halves its way to the largest capacity that it can
 * refute, and then the next, stronger test takes over.
 */
public final class CapacityProver implements Prover {
  private static final int EFFORT_PER_MOVE = 300;

  private final CapacityRefuter[] tests;
  private long bound;
  private int current;
  private long leastPassed = Long.MAX_VALUE;
  private long trying = -1;

  private CapacityProver(long bound, CapacityRefuter[] tests) {
    this.bound = bound;
    this.tests = tests;
  }

  public static Prover of(Workload workload, SortedLengths lengths, long bound) {
    List<CapacityRefuter> tests = new ArrayList<>();
    if (lengths.kinds() > 0 && lengths.kinds() <= PatternRelaxation.MOST_KINDS) {
      tests.add(new PatternRelaxation(workload.machines, lengths));
    }
    if (workload.tasks() <= BinCompletion.MOST_TASKS && workload.machines < workload.tasks()) {
      tests.add(new BinCompletion(workload.machines, lengths));
    }
    return new CapacityProver(bound, tests.toArray(CapacityRefuter[]::new));
  }

  @Override
  public int advance(long bestCost) {
    if (current == tests.length || bound >= bestCost) {
      return 0;
    }
    CapacityRefuter test = tests[current];
    if (trying < bound || trying >= bestCost) {
      trying = leastPassed >= bestCost ? bestCost - 1 : bound + (leastPassed - 1 - bound) / 2;
      test.begin(trying);
    }
    CapacityRefuter.Verdict verdict = test.step();
    if (verdict == CapacityRefuter.Verdict.REFUTED) {
      bound = trying + 1;
    } else if (verdict == CapacityRefuter.Verdict.PASSED) {
      leastPassed = trying;
      trying = -1;
    }
    if (bound >= leastPassed) {
      current++;
      leastPassed = Long.MAX_VALUE;
    }
    return (int) (1 + test.lastEffort() / EFFORT_PER_MOVE);
  }

  @Override
  public long bound() {
    return bound;
  }
}
