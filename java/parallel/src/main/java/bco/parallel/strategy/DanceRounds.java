package bco.parallel.strategy;

import bco.kernel.colony.DanceFloor;
import bco.kernel.colony.Place;
import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;

/**
 * The dances of a synchronous exchange. In each round every rank sends one to the rank some way
 * after it, and hears one from as far before. Rounds are counted, not timed, so a seed repeats
 * them.
 */
final class DanceRounds {
  /** What a rank hears in a run, unless its exchanges are too few to hold as many guests. */
  private static final int DANCES_A_RUN = 800;

  private final DanceFloor floor;
  private final Sender[] senders;
  private final Receiver[] receivers;
  private final int[] dance;
  private final int rank;
  private final int roundsAnExchange;
  private int peer;
  private int roundsLeft;
  private boolean sent;

  DanceRounds(Searcher searcher, Network network, int length, int exchanges) {
    floor = searcher.danceFloor();
    rank = network.rank();
    dance = new int[length];
    int guests = new Place(rank, network.size()).guests();
    roundsAnExchange = Math.max(1, Math.min(guests, DANCES_A_RUN / exchanges));
    // Each channel holds a dance, so a rank has no more peers than guests, evenly spread.
    senders = new Sender[Math.min(guests, network.size() - 1)];
    receivers = new Receiver[senders.length];
    for (int k = 0; k < senders.length; k++) {
      int distance = 1 + k * (network.size() - 1) / senders.length;
      senders[k] = network.to(rank + distance, Lane.DANCE);
      receivers[k] = network.from(rank - distance, Lane.DANCE);
    }
  }

  void begin() {
    roundsLeft = roundsAnExchange;
  }

  boolean isComplete() {
    return roundsLeft == 0;
  }

  /** Goes as far as it can without waiting, and says whether any message moved. */
  boolean advance() {
    boolean moved = false;
    while (!isComplete()) {
      if (!sent && senders[peer].isFree()) {
        sent = send();
        moved = true;
      }
      Receiver message = receivers[peer];
      if (!sent || !message.poll()) {
        return moved;
      }
      if (message.kind() == MessageKind.DANCE) {
        message.readDance(dance);
        floor.welcome(dance);
      }
      message.release();
      moved = true;
      sent = false;
      peer = (peer + 1) % senders.length;
      roundsLeft--;
    }
    return moved;
  }

  private boolean send() {
    if (!floor.hasDancer()) {
      return senders[peer].trySignal(MessageKind.BEST);
    }
    floor.writeDance(dance);
    return senders[peer].tryDance(rank, dance);
  }
}
