package bco.problems.pcmax;

import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import java.util.Arrays;

/**
 * The bee of {@code bcoc} with learning (eq. 5.16). Best fit alone leaves no choice to learn, and
 * cannot reach every schedule. So this bee draws the machine, by the learned probability times a
 * weight that favours the best fit and rules out none.
 */
final class LearningBee implements ConstructiveBee<LearningBee> {
  private final Workload workload;
  private final Evaluation evaluation;
  private final SelectionModel model;
  private final Rng random;
  private final Roulette roulette;
  private final TaskUrn urn;
  private final long[] loads;
  private final int[] machineOfTask;
  private long capacity;
  private long makespan;
  private long unplacedLength;

  private LearningBee(
      Workload workload, Evaluation evaluation, SelectionModel model, TaskUrn urn, Rng random) {
    this.workload = workload;
    this.evaluation = evaluation;
    this.model = model;
    this.urn = urn;
    this.random = random;
    roulette = new Roulette(workload.machines);
    loads = new long[workload.machines];
    machineOfTask = new int[workload.tasks()];
  }

  static BeeFactory<LearningBee> factory(Workload workload, Evaluation evaluation, Learning rule) {
    TaskUrn.Layout layout = new TaskUrn.Layout(workload);
    return hive -> {
      SelectionModel model = hive.learn(rule);
      return hive.fill(
          () ->
              new LearningBee(
                  workload, evaluation, model, new TaskUrn(layout, hive.random()), hive.random()));
    };
  }

  @Override
  public void clear(Incumbent best) {
    urn.refill();
    Arrays.fill(loads, 0);
    capacity = workload.capacity(best);
    makespan = 0;
    unplacedLength = workload.total;
  }

  @Override
  public void construct(int components) {
    int first = urn.drawnCount();
    urn.draw(components);
    for (int turn = first; turn < first + components; turn++) {
      int task = urn.drawnTask(turn);
      int machine = drawMachine(task);
      machineOfTask[task] = machine;
      loads[machine] += workload.lengths[task];
      makespan = Math.max(makespan, loads[machine]);
      unplacedLength -= workload.lengths[task];
    }
  }

  @Override
  public double evaluate() {
    return evaluation.of(makespan, unplacedLength);
  }

  @Override
  public void follow(LearningBee recruiter) {
    urn.copyFrom(recruiter.urn);
    System.arraycopy(recruiter.loads, 0, loads, 0, loads.length);
    recruiter.writeSolution(machineOfTask);
    makespan = recruiter.makespan;
    unplacedLength = recruiter.unplacedLength;
  }

  @Override
  public long cost() {
    return makespan;
  }

  @Override
  public void writeSolution(int[] target) {
    System.arraycopy(machineOfTask, 0, target, 0, machineOfTask.length);
  }

  private int drawMachine(int task) {
    long fitsBelow = capacity - workload.lengths[task];
    int favourite = 0;
    for (int machine = 1; machine < loads.length; machine++) {
      boolean better =
          loads[favourite] < fitsBelow
              ? loads[machine] < fitsBelow && loads[machine] > loads[favourite]
              : loads[machine] < loads[favourite];
      favourite = better ? machine : favourite;
    }
    // All other machines that fit weigh at most as much together, and the rest next to nothing.
    double fitting = 1.0 / loads.length;
    double overflowing = fitting * fitting / (100.0 * machineOfTask.length);
    roulette.clear();
    for (int machine = 0; machine < loads.length; machine++) {
      double weight = machine == favourite ? 1 : loads[machine] < fitsBelow ? fitting : overflowing;
      roulette.add(machine, weight * model.probability(workload.pair(task, machine)));
    }
    return roulette.spin(random);
  }
}
