package bco.problems.pcmax;

import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import java.util.Arrays;

/** Builds a schedule by sLPT and a {@link MachineRule}. */
final class HeuristicBee implements ConstructiveBee<HeuristicBee> {
  private final Workload workload;
  private final MachineRule rule;
  private final Rng random;
  private final TaskUrn urn;
  private final long[] loads;
  private final int[] machineOfTask;
  private long capacity;
  private long makespan;
  private int previous;

  private HeuristicBee(Workload workload, TaskUrn.Layout layout, MachineRule rule, Rng random) {
    this.workload = workload;
    this.rule = rule;
    this.random = random;
    urn = new TaskUrn(layout, random);
    loads = new long[workload.machines];
    machineOfTask = new int[workload.tasks()];
  }

  static BeeFactory<HeuristicBee> factory(Workload workload, MachineRule rule) {
    TaskUrn.Layout layout = new TaskUrn.Layout(workload);
    return BeeFactory.of(random -> new HeuristicBee(workload, layout, rule, random));
  }

  @Override
  public void clear(Incumbent best) {
    urn.refill();
    Arrays.fill(loads, 0);
    capacity = workload.capacity(best);
    makespan = 0;
  }

  @Override
  public void construct(int components) {
    int first = urn.drawnCount();
    urn.draw(components);
    for (int turn = first; turn < first + components; turn++) {
      int task = urn.drawnTask(turn);
      long length = workload.lengths[task];
      previous =
          turn == 0
              ? random.nextInt(loads.length)
              : rule.choose(loads, length, capacity, previous, random);
      machineOfTask[task] = previous;
      loads[previous] += length;
      makespan = Math.max(makespan, loads[previous]);
    }
  }

  @Override
  public double evaluate() {
    return (double) makespan;
  }

  @Override
  public void follow(HeuristicBee recruiter) {
    urn.copyFrom(recruiter.urn);
    System.arraycopy(recruiter.loads, 0, loads, 0, loads.length);
    System.arraycopy(recruiter.machineOfTask, 0, machineOfTask, 0, machineOfTask.length);
    makespan = recruiter.makespan;
    previous = recruiter.previous;
  }

  @Override
  public long cost() {
    return makespan;
  }

  @Override
  public void writeSolution(int[] target) {
    System.arraycopy(machineOfTask, 0, target, 0, machineOfTask.length);
  }
}
