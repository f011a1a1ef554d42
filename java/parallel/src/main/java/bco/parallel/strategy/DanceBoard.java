package bco.parallel.strategy;

import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;
import java.util.stream.IntStream;

/** The master's part in dances: it keeps each worker's latest, and answers each with another's. */
final class DanceBoard implements DanceRoute {
  private final Receiver[] from;
  private final Sender[] to;
  private final int[][] latest;
  private final boolean[] posted;
  private final boolean[] owed;

  /** The worker whose dance each worker got last. */
  private final int[] shown;

  private int open;

  DanceBoard(Network network, int length) {
    open = network.size() - 1;
    from =
        IntStream.rangeClosed(1, open)
            .mapToObj(rank -> network.from(rank, Lane.DANCE))
            .toArray(Receiver[]::new);
    to =
        IntStream.rangeClosed(1, open)
            .mapToObj(rank -> network.to(rank, Lane.DANCE))
            .toArray(Sender[]::new);
    latest = new int[open][length];
    posted = new boolean[open];
    owed = new boolean[open];
    shown = IntStream.range(0, open).toArray();
  }

  @Override
  public boolean advance() {
    boolean moved = false;
    for (int worker = 0; worker < from.length; worker++) {
      moved |= listen(worker);
      moved |= answer(worker);
    }
    return moved;
  }

  @Override
  public boolean isClosed() {
    return open == 0;
  }

  private boolean listen(int worker) {
    if (!from[worker].poll()) {
      return false;
    }
    if (from[worker].kind() == MessageKind.DANCE) {
      from[worker].readDance(latest[worker]);
      posted[worker] = true;
      owed[worker] = true;
    }
    from[worker].release();
    return true;
  }

  private boolean answer(int worker) {
    if (from[worker].hasEnded()) {
      boolean ended = to[worker].tryEnd();
      open -= ended ? 1 : 0;
      return ended;
    }
    for (int tried = 0; owed[worker] && tried < from.length && to[worker].isFree(); tried++) {
      int other = (shown[worker] + 1) % from.length;
      shown[worker] = other;
      if (other != worker && posted[other]) {
        owed[worker] = false;
        return to[worker].tryDance(other + 1, latest[other]);
      }
    }
    return false;
  }
}
