package bco.parallel.strategy;

import bco.kernel.Rng;
import bco.kernel.colony.DanceFloor;
import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;
import java.util.Arrays;

/**
 * A searching rank's dances: they come in on some channels and go out on others, each in turn, and
 * the rank waits for none. Among peers most of those that go out are passed on, so that bees meet
 * beyond their neighbours.
 */
final class DanceStream implements DanceRoute {
  /**
   * How many ranks a dance reaches on a small ring, on average. Large ones have few bees a rank.
   */
  private static final int RING_REACH = 9;

  private static final int RANKS_PER_FURTHER_REACH = 12;

  private static final int NOWHERE = -1;

  private final Searcher searcher;
  private final DanceFloor floor;
  private final Sender[] to;
  private final Receiver[] from;
  private final Cadence cadence;
  private final PollPacer pacer;
  private final int rank;
  private final int[] receivers;
  private final int reach;
  private final int[] dance;
  private final Rng random;

  /** Where the dance in hand set out from, if it may be passed on. */
  private int origin = NOWHERE;

  private int nextIn;
  private int nextOut;

  private boolean searching = true;

  private DanceStream(
      Searcher searcher, Network network, int length, int[] receivers, int[] senders, int reach) {
    this.searcher = searcher;
    this.receivers = receivers;
    this.reach = reach;
    floor = searcher.danceFloor();
    to =
        Arrays.stream(receivers)
            .mapToObj(peer -> network.to(peer, Lane.DANCE))
            .toArray(Sender[]::new);
    from =
        Arrays.stream(senders)
            .mapToObj(peer -> network.from(peer, Lane.DANCE))
            .toArray(Receiver[]::new);
    pacer = new PollPacer(network.timer());
    cadence = searcher.newCadence();
    rank = network.rank();
    dance = new int[length];
    random = Rng.of(0, rank);
  }

  static DanceStream onRing(Searcher searcher, Network network, int length) {
    return among(
        searcher,
        network,
        length,
        new int[] {Math.floorMod(network.rank() - 1, network.size())},
        new int[] {network.rank() + 1});
  }

  /** With more peers, a dance needs fewer hops to meet as many. */
  static DanceStream among(
      Searcher searcher, Network network, int length, int[] receivers, int[] senders) {
    int reach = Math.min(RING_REACH + network.size() / RANKS_PER_FURTHER_REACH, network.size() - 1);
    return new DanceStream(
        searcher,
        network,
        length,
        receivers,
        senders,
        Math.max(1, reach / Math.max(1, receivers.length)));
  }

  static DanceStream toMaster(Searcher searcher, Network network, int length) {
    return new DanceStream(searcher, network, length, new int[] {0}, new int[] {0}, 1);
  }

  @Override
  public boolean advance() {
    searching = searching && searcher.canSearch();
    if (!searching) {
      return receive() || end();
    }
    boolean moved = false;
    if (pacer.begin(false) && floor.isTimeToDance()) {
      moved = receive();
      moved |= send();
      pacer.end();
    }
    return moved;
  }

  @Override
  public boolean isClosed() {
    return Sender.haveEnded(to) && Receiver.haveEnded(from);
  }

  private boolean end() {
    boolean moved = false;
    for (Sender sender : to) {
      moved |= sender.tryEnd();
    }
    return moved;
  }

  private boolean receive() {
    for (int tried = 0; tried < from.length; tried++) {
      Receiver message = from[nextIn];
      nextIn = (nextIn + 1) % from.length;
      if (message.poll()) {
        if (searching && message.kind() == MessageKind.DANCE) {
          origin = message.readDance(dance);
          floor.welcome(dance);
        }
        message.release();
        return true;
      }
    }
    return false;
  }

  private boolean send() {
    for (int tried = 0; tried < to.length && floor.hasDancer() && cadence.isDue(); tried++) {
      int peer = nextOut;
      nextOut = (nextOut + 1) % to.length;
      if (to[peer].isFree()) {
        if (origin == NOWHERE || origin == receivers[peer] || random.nextInt(reach) == 0) {
          floor.writeDance(dance);
          origin = rank;
        }
        to[peer].tryDance(origin, dance);
        origin = NOWHERE;
        cadence.happened();
        return true;
      }
    }
    return false;
  }
}
