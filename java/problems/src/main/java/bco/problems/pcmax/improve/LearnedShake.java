package bco.problems.pcmax.improve;

import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import bco.problems.pcmax.model.Workload;

/**
 * The move that {@code bcoi} gains with learning (eq. 5.21): tasks go to machines drawn by their
 * learned probabilities. It may move any tasks anywhere, so every schedule stays within reach.
 */
final class LearnedShake {
  private static final int TASKS_PER_TRANSFER = 4;

  private final Workload workload;
  private final SelectionModel model;
  private final Rng random;
  private final Roulette roulette;
  private final int[] machineOfTask;

  LearnedShake(Workload workload, SelectionModel model, Rng random) {
    this.workload = workload;
    this.model = model;
    this.random = random;
    roulette = new Roulette(workload.machines);
    machineOfTask = new int[workload.tasks()];
  }

  /** Leaves the schedule complete. A task that was set aside counts as on its last machine. */
  void apply(Schedule schedule) {
    schedule.write(machineOfTask);
    for (int task = 0; task < machineOfTask.length; task++) {
      if (random.nextInt(TASKS_PER_TRANSFER) == 0) {
        roulette.clear();
        for (int machine = 0; machine < workload.machines; machine++) {
          roulette.add(machine, model.probability(workload.pair(task, machine)));
        }
        machineOfTask[task] = roulette.spin(random);
      }
    }
    schedule.read(machineOfTask);
  }
}
