package bco.problems.pcmax.construct;

import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Incumbent;
import bco.problems.pcmax.model.Workload;

/** The bee of BCOc (§8.3): it draws tasks by sLPT and places them by best fit. */
public final class BestFitBee implements ConstructiveBee<BestFitBee> {
  private final Workload workload;
  private final Evaluation evaluation;
  private final TaskUrn urn;
  private final BestFit bestFit;
  private final BestFitReplay replay;
  private long unplacedLength;

  private BestFitBee(Workload workload, Evaluation evaluation, TaskUrn urn, BestFitReplay replay) {
    this.workload = workload;
    this.evaluation = evaluation;
    this.urn = urn;
    this.replay = replay;
    bestFit = new BestFit(workload);
  }

  public static BeeFactory<BestFitBee> factory(Workload workload, Evaluation evaluation) {
    TaskUrn.Layout layout = new TaskUrn.Layout(workload);
    return hive -> {
      BestFitReplay replay = new BestFitReplay(workload);
      return hive.fill(
          () -> new BestFitBee(workload, evaluation, new TaskUrn(layout, hive.random()), replay));
    };
  }

  @Override
  public void clear(Incumbent best) {
    urn.refill();
    bestFit.clear(workload.capacity(best));
    unplacedLength = workload.total;
  }

  @Override
  public void construct(int components) {
    int first = urn.drawnCount();
    urn.draw(components);
    long placed = 0;
    for (int turn = first; turn < first + components; turn++) {
      long length = workload.lengths[urn.drawnTask(turn)];
      bestFit.place(length);
      placed += length;
    }
    unplacedLength -= placed;
  }

  @Override
  public double evaluate() {
    return evaluation.of(bestFit.makespan(), unplacedLength);
  }

  @Override
  public void follow(BestFitBee recruiter) {
    urn.copyFrom(recruiter.urn);
    bestFit.copyFrom(recruiter.bestFit);
    unplacedLength = recruiter.unplacedLength;
  }

  @Override
  public long cost() {
    return bestFit.makespan();
  }

  @Override
  public void writeSolution(int[] target) {
    replay.writeSchedule(urn, bestFit.capacity(), target);
  }
}
