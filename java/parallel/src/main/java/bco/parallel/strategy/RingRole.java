package bco.parallel.strategy;

import bco.kernel.Incumbent;
import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;

/**
 * A rank of the unidirectional ring: after each iteration it takes what its successor sent, and
 * sends any improvement, its own or adopted, to its predecessor.
 *
 * <p>A rank that has stopped searching still passes solutions on. To finish, rank 0 sends a token
 * that each rank holds until it has stopped, and when the token is back, the channels close in
 * turn.
 */
final class RingRole implements Role {
  private final Searcher searcher;
  private final Sender predecessor;
  private final Receiver successor;
  private final PollPacer pacer;
  private final Cadence cadence;
  private final boolean isFirst;
  private long sentCost = Incumbent.NONE;
  private boolean sentGoal;
  private boolean searching = true;
  private boolean tokenArrived;
  private boolean tokenSent;

  RingRole(Searcher searcher, Network network) {
    this.searcher = searcher;
    predecessor = network.to(network.rank() - 1, Lane.EXCHANGE);
    successor = network.from(network.rank() + 1, Lane.EXCHANGE);
    pacer = new PollPacer(network.timer());
    cadence = searcher.newCadence();
    isFirst = network.rank() == 0;
  }

  @Override
  public boolean work() {
    searching = searching && searcher.canSearch();
    if (!searching) {
      return receive() || (hasNews() ? sendNews() : windDown());
    }
    if (pacer.begin(searcher.justImproved())) {
      receive();
      if (hasNews() && cadence.isDue() && sendNews()) {
        cadence.happened();
      }
      pacer.end();
    }
    if (searcher.canSearch()) {
      searcher.iterate();
    }
    return true;
  }

  @Override
  public boolean isDone() {
    return predecessor.hasEnded() && successor.hasEnded();
  }

  @Override
  public RankState state() {
    return searcher;
  }

  private boolean receive() {
    if (!successor.poll()) {
      return false;
    }
    tokenArrived |= successor.kind() == MessageKind.STOPPED;
    searcher.consider(successor);
    searcher.budget().raiseBound(successor.bound());
    successor.release();
    return true;
  }

  private boolean hasNews() {
    return (searcher.best().cost() < sentCost || (searcher.goalMet() && !sentGoal))
        && !predecessor.hasEnded();
  }

  private boolean sendNews() {
    if (!predecessor.trySolution(searcher.best(), searcher.budget().bound())) {
      return false;
    }
    sentCost = searcher.best().cost();
    sentGoal = searcher.goalMet();
    return true;
  }

  private boolean windDown() {
    if (!tokenSent) {
      tokenSent = (isFirst || tokenArrived) && predecessor.trySignal(MessageKind.STOPPED);
      return tokenSent;
    }
    return (isFirst ? tokenArrived : successor.hasEnded()) && predecessor.tryEnd();
  }
}
