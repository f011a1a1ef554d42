package bco.problems.pcmax.construct;

import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Hive;
import bco.kernel.Incumbent;
import bco.kernel.Rng;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import java.util.function.Function;

/** Builds a schedule by sLPT and a {@link MachineChoice}. */
public final class HeuristicBee implements ConstructiveBee<HeuristicBee> {
  private final Workload workload;
  private final MachineChoice choice;
  private final Evaluation evaluation;
  private final TaskUrn urn;
  private final long[] loads;
  private final int[] machineOfTask;
  private long capacity;
  private long makespan;
  private long unplacedLength;
  private int previous;

  private HeuristicBee(
      Workload workload,
      TaskUrn.Layout layout,
      MachineChoice choice,
      Evaluation evaluation,
      Rng random) {
    this.workload = workload;
    this.choice = choice;
    this.evaluation = evaluation;
    urn = new TaskUrn(layout, random);
    loads = new long[workload.machines];
    machineOfTask = new int[workload.tasks()];
  }

  public static BeeFactory<HeuristicBee> factory(
      Workload workload, Evaluation evaluation, Function<Hive, MachineChoice> choiceOf) {
    TaskUrn.Layout layout = new TaskUrn.Layout(workload);
    return hive -> {
      MachineChoice choice = choiceOf.apply(hive);
      return hive.fill(() -> new HeuristicBee(workload, layout, choice, evaluation, hive.random()));
    };
  }

  @Override
  public void clear(Incumbent best) {
    urn.refill();
    Arrays.fill(loads, 0);
    capacity = workload.capacity(best);
    makespan = 0;
    unplacedLength = workload.total;
    previous = MachineChoice.FIRST;
  }

  @Override
  public void construct(int components) {
    int first = urn.drawnCount();
    urn.draw(components);
    for (int turn = first; turn < first + components; turn++) {
      int task = urn.drawnTask(turn);
      long length = workload.lengths[task];
      previous = choice.choose(task, loads, capacity, previous);
      unplacedLength -= length;
      machineOfTask[task] = previous;
      loads[previous] += length;
      makespan = Math.max(makespan, loads[previous]);
    }
  }

  @Override
  public double evaluate() {
    return evaluation.of(makespan, unplacedLength);
  }

  @Override
  public void follow(HeuristicBee recruiter) {
    urn.copyFrom(recruiter.urn);
    System.arraycopy(recruiter.loads, 0, loads, 0, loads.length);
    System.arraycopy(recruiter.machineOfTask, 0, machineOfTask, 0, machineOfTask.length);
    makespan = recruiter.makespan;
    unplacedLength = recruiter.unplacedLength;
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
