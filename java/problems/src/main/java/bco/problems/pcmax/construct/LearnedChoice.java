package bco.problems.pcmax.construct;

import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import bco.problems.pcmax.model.Workload;

/**
 * The choice of {@code bcoc} with learning (eq. 5.16). Best fit alone leaves nothing to learn, and
 * cannot reach every schedule. So the machine is drawn, by the learned probability times a weight
 * that favours the best fit and rules out none.
 */
public final class LearnedChoice implements MachineChoice {
  private final Workload workload;
  private final SelectionModel model;
  private final Rng random;
  private final Roulette roulette;

  public LearnedChoice(Workload workload, SelectionModel model, Rng random) {
    this.workload = workload;
    this.model = model;
    this.random = random;
    roulette = new Roulette(workload.machines);
  }

  @Override
  public int choose(int task, long[] loads, long capacity, int previous) {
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
    double overflowing = fitting * fitting / (100.0 * workload.tasks());
    roulette.clear();
    for (int machine = 0; machine < loads.length; machine++) {
      double weight = machine == favourite ? 1 : loads[machine] < fitsBelow ? fitting : overflowing;
      roulette.add(machine, weight * model.probability(workload.pair(task, machine)));
    }
    return roulette.spin(random);
  }
}
