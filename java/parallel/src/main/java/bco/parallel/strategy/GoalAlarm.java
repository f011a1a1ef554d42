package bco.parallel.strategy;

import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ends every rank's search when one reaches the goal, for strategies that do not otherwise talk
 * while they search. The finder tells rank 0, and rank 0 tells the others. No solution travels
 * here.
 */
final class GoalAlarm {
  private static final long SILENT = -1;

  private final Searcher searcher;
  private final PollPacer pacer;
  private final boolean isHub;
  private final Sender[] senders;
  private final Receiver[] receivers;
  private final boolean[] peerKnows;
  private long goalMoves = SILENT;
  private int endsReceived;
  private int endsSent;

  GoalAlarm(Searcher searcher, Network network) {
    this.searcher = searcher;
    pacer = new PollPacer(network.timer());
    isHub = network.rank() == 0;
    int[] peers = isHub ? IntStream.range(1, network.size()).toArray() : new int[] {0};
    senders =
        Arrays.stream(peers).mapToObj(peer -> network.to(peer, Lane.ALARM)).toArray(Sender[]::new);
    receivers =
        Arrays.stream(peers)
            .mapToObj(peer -> network.from(peer, Lane.ALARM))
            .toArray(Receiver[]::new);
    peerKnows = new boolean[peers.length];
  }

  /** Listens between iterations. */
  void check() {
    if (senders.length > 0 && pacer.begin(false)) {
      relay();
      pacer.end();
    }
  }

  /** Hears and passes on the news, and says whether any message moved. */
  boolean relay() {
    if (goalMoves == SILENT && searcher.goalMet()) {
      goalMoves = searcher.budget().moves();
    }
    boolean moved = false;
    for (int peer = 0; peer < receivers.length; peer++) {
      moved |= listen(peer);
    }
    for (int peer = 0; goalMoves != SILENT && peer < senders.length; peer++) {
      if (!peerKnows[peer] && senders[peer].tryGoal(goalMoves)) {
        peerKnows[peer] = true;
        moved = true;
      }
    }
    return moved;
  }

  /** Winds down after the search. The hub stays until all others are done, to relay for them. */
  boolean close() {
    boolean moved = relay();
    boolean mayEnd =
        isHub ? endsReceived == receivers.length : (goalMoves == SILENT || peerKnows[0]);
    for (int peer = 0; mayEnd && peer < senders.length; peer++) {
      peerKnows[peer] = true;
      if (senders[peer].tryEnd()) {
        endsSent++;
        moved = true;
      }
    }
    return moved;
  }

  boolean isClosed() {
    return endsSent == senders.length && endsReceived == receivers.length;
  }

  private boolean listen(int peer) {
    Receiver message = receivers[peer];
    if (!message.poll()) {
      return false;
    }
    peerKnows[peer] = true;
    if (message.kind() == MessageKind.GOAL) {
      goalMoves = message.movesToGoal();
      searcher.concedeAt(goalMoves);
    } else {
      endsReceived++;
    }
    message.release();
    return true;
  }
}
