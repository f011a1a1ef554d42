package bco.parallel.strategy;

import bco.kernel.Incumbent;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Rank 0 of the master–slave topology. It does not search: it keeps the best solution, and hands it
 * out.
 */
final class BlackboardMaster extends PassiveState implements Role {
  private final Blackboard blackboard;
  private final Worker[] workers;

  private final LongConsumer onImprovement;
  private final int[] arrived;

  private boolean opened;
  private int workersLeft;

  BlackboardMaster(Network network, Blackboard blackboard, Run run) {
    super(run.search().rules(), network.clock());
    this.blackboard = blackboard;
    workers =
        IntStream.range(1, network.size())
            .mapToObj(rank -> new Worker(network, rank, run.resumes()))
            .toArray(Worker[]::new);
    workersLeft = workers.length;

    onImprovement = run.monitor().onImprovement();
    arrived = new int[run.search().algorithm().solutionLength()];
  }

  @Override
  public boolean work() {
    if (!opened && blackboard.cost() != Incumbent.NONE) {
      noteImprovement();
    }
    opened = true;
    boolean moved = false;
    for (Worker worker : workers) {
      moved |= worker.listen();
      moved |= worker.answer();
    }
    return moved;
  }

  @Override
  public boolean isDone() {
    return workersLeft == 0;
  }

  @Override
  public RankState state() {
    return this;
  }

  @Override
  public Incumbent best() {
    return blackboard.read();
  }

  private void noteImprovement() {
    log.log(blackboard.cost(), true);
    onImprovement.accept(blackboard.cost());
  }

  /** The master's dealings with one worker. */
  private final class Worker {
    private final Receiver from;
    private final Sender to;
    private boolean asked;
    private long ownCost = Incumbent.NONE;
    private boolean toldOfGoal;

    Worker(Network network, int rank, boolean awaitsOpening) {
      from = network.from(rank, Lane.EXCHANGE);
      to = network.to(rank, Lane.EXCHANGE);
      asked = awaitsOpening;
    }

    boolean listen() {
      if (!from.poll()) {
        return false;
      }
      if (from.kind() == MessageKind.ASK) {
        asked = true;
        ownCost = from.cost();
      } else if (from.hasSolution()) {
        budget.raiseBound(from.bound());
        if (from.cost() < blackboard.cost()) {
          from.readSolution(arrived);
          blackboard.post(from.cost(), arrived);
          noteImprovement();
        }
      }
      from.release();
      return true;
    }

    boolean answer() {
      if (from.hasEnded()) {
        boolean ended = to.tryEnd();
        workersLeft -= ended ? 1 : 0;
        return ended;
      }
      if (blackboard.cost() <= budget.goal() && !toldOfGoal) {
        toldOfGoal = to.tryGoal(0);
        return toldOfGoal;
      }
      if (!asked || !to.isFree()) {
        return false;
      }
      asked = false;
      return blackboard.cost() < ownCost
          ? to.trySolution(blackboard.read())
          : to.trySignal(MessageKind.BEST);
    }
  }
}
