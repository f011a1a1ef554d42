package bco.parallel.strategy;

import bco.kernel.Incumbent;
import bco.kernel.StopReason;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;
import org.jspecify.annotations.Nullable;

/**
 * Gives every rank of a completely connected network the best cost among them, with a solution. In
 * round k a rank sends to the rank 2^k after it and hears from the one 2^k before, as MPI's own
 * collectives do. That takes q·log q messages, where sending to all would take q².
 */
final class GlobalExchange {
  private static final int ENDS_THE_RUN = 1;
  private static final int STILL_IMPROVING = 2;

  private final Searcher searcher;
  private final Sender[] senders;
  private final Receiver[] receivers;
  private long agreedCost = Incumbent.NONE;
  private int votes;
  private int round;
  private boolean sent;

  GlobalExchange(Searcher searcher, Network network) {
    this.searcher = searcher;
    int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(network.size() - 1);
    senders = new Sender[rounds];
    receivers = new Receiver[rounds];
    for (int k = 0; k < rounds; k++) {
      senders[k] = network.to(network.rank() + (1 << k), Lane.EXCHANGE);
      receivers[k] = network.from(network.rank() - (1 << k), Lane.EXCHANGE);
    }
  }

  void begin(@Nullable StopReason reason, boolean mayImprove) {
    votes =
        (searcher.goalMet() || reason == StopReason.INTERRUPTED ? ENDS_THE_RUN : 0)
            | (mayImprove ? STILL_IMPROVING : 0);
    round = 0;
  }

  /** Goes as far as it can without waiting, and says whether any message moved. */
  boolean advance() {
    boolean moved = false;
    while (!isComplete()) {
      if (!sent) {
        Incumbent best = searcher.best();
        sent = senders[round].tryVotes(votes, best.cost() < agreedCost ? best : null);
        moved |= sent;
      }
      Receiver message = receivers[round];
      if (!sent || !message.poll()) {
        return moved;
      }
      votes |= message.votes();
      searcher.consider(message);
      message.release();
      moved = true;
      sent = false;
      round++;
    }
    agreedCost = searcher.best().cost();
    return moved;
  }

  boolean isComplete() {
    return round == senders.length;
  }

  /**
   * Says whether a rank has met the goal or was cancelled, or none may improve. Every rank gets the
   * same answer.
   */
  boolean nobodyCanImprove() {
    return votes != STILL_IMPROVING;
  }
}
