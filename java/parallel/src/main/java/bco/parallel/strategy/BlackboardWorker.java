package bco.parallel.strategy;

import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;

/**
 * A worker of the master–slave topology: it posts each improvement to the master, and after five
 * iterations without one it asks for the global best. It searches on while the answer is under way.
 */
final class BlackboardWorker implements Role {
  private static final int PATIENCE = 5;

  private final Searcher searcher;
  private final Sender toMaster;
  private final Receiver fromMaster;
  private final PollPacer pacer;
  private final Cadence cadence;
  private boolean awaitingOpening;
  private boolean awaitingAnswer;
  private boolean unposted;
  private boolean postedGoal;
  private boolean searching = true;
  private long quietSince;

  BlackboardWorker(Searcher searcher, Network network, boolean resumes) {
    this.searcher = searcher;
    toMaster = network.to(0, Lane.EXCHANGE);
    fromMaster = network.from(0, Lane.EXCHANGE);
    pacer = new PollPacer(network.timer());
    cadence = searcher.newCadence();
    awaitingOpening = resumes;
  }

  @Override
  public boolean work() {
    if (awaitingOpening) {
      return receive();
    }
    searching = searching && searcher.canSearch();
    if (!searching) {
      // A proof that came without a new solution is news for the master too.
      unposted |= searcher.goalMet() && !postedGoal && !toMaster.hasEnded();
      return receive() || (unposted ? post() : toMaster.tryEnd());
    }
    if (pacer.begin(searcher.justImproved())) {
      if (cadence.isDue() && (unposted ? post() : askIfStuck())) {
        cadence.happened();
      }
      receive();
      pacer.end();
    }
    if (searcher.canSearch()) {
      searcher.iterate();
      if (searcher.justImproved()) {
        unposted = true;
        quietSince = searcher.budget().iterations();
      }
    }
    return true;
  }

  @Override
  public boolean isDone() {
    return fromMaster.hasEnded();
  }

  @Override
  public RankState state() {
    return searcher;
  }

  private boolean post() {
    unposted = !toMaster.trySolution(searcher.best(), searcher.budget().bound());
    postedGoal = !unposted && searcher.goalMet();
    return !unposted;
  }

  private boolean askIfStuck() {
    long iteration = searcher.budget().iterations();
    if (!awaitingAnswer
        && iteration - quietSince >= PATIENCE
        && toMaster.tryAsk(searcher.best().cost())) {
      awaitingAnswer = true;
      quietSince = iteration;
      return true;
    }
    return false;
  }

  private boolean receive() {
    if (!fromMaster.poll()) {
      return false;
    }
    if (fromMaster.kind() == MessageKind.GOAL) {
      searcher.concedeAt(0);
    }
    searcher.consider(fromMaster);
    fromMaster.release();
    awaitingOpening = false;
    awaitingAnswer = false;
    return true;
  }
}
