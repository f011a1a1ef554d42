package bco.parallel.strategy;

import bco.kernel.Rng;
import bco.kernel.colony.DanceFloor;
import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;

/**
 * A searching rank's dances: they come in on one channel and go out on another, and the rank waits
 * for neither. On a ring most of those that go out are passed on, so that bees meet beyond their
 * neighbours.
 */
final class DanceStream implements DanceRoute {
  /**
   * How many ranks a dance reaches on a small ring, on average. Large ones have few bees a rank.
   */
  private static final int RING_REACH = 9;

  private static final int RANKS_PER_FURTHER_REACH = 12;

  private final Searcher searcher;
  private final DanceFloor floor;
  private final Sender to;
  private final Receiver from;
  private final PollPacer pacer;
  private final int rank;
  private final int receiver;
  private final int reach;
  private final int[] dance;
  private final Rng random;

  /** Where the dance in hand set out from, if it may be passed on; otherwise the receiver. */
  private int origin;

  private boolean searching = true;

  private DanceStream(
      Searcher searcher, Network network, int length, int receiver, int sender, int reach) {
    this.searcher = searcher;
    this.receiver = Math.floorMod(receiver, network.size());
    this.reach = reach;
    floor = searcher.danceFloor();
    to = network.to(receiver, Lane.DANCE);
    from = network.from(sender, Lane.DANCE);
    pacer = new PollPacer(network.timer());
    rank = network.rank();
    dance = new int[length];
    random = Rng.of(0, rank);
    origin = this.receiver;
  }

  static DanceStream onRing(Searcher searcher, Network network, int length) {
    return new DanceStream(
        searcher,
        network,
        length,
        network.rank() - 1,
        network.rank() + 1,
        Math.min(RING_REACH + network.size() / RANKS_PER_FURTHER_REACH, network.size() - 1));
  }

  static DanceStream toMaster(Searcher searcher, Network network, int length) {
    return new DanceStream(searcher, network, length, 0, 0, 1);
  }

  @Override
  public boolean advance() {
    searching = searching && searcher.canSearch();
    if (!searching) {
      return receive() || to.tryEnd();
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
    return to.hasEnded() && from.hasEnded();
  }

  private boolean receive() {
    if (!from.poll()) {
      return false;
    }
    if (searching && from.kind() == MessageKind.DANCE) {
      origin = from.readDance(dance);
      floor.welcome(dance);
    }
    from.release();
    return true;
  }

  private boolean send() {
    if (!floor.hasDancer() || !to.isFree()) {
      return false;
    }
    if (origin == receiver || random.nextInt(reach) == 0) {
      floor.writeDance(dance);
      origin = rank;
    }
    to.tryDance(origin, dance);
    origin = receiver;
    return true;
  }
}
