package bco.parallel;

import bco.kernel.Incumbent;
import bco.parallel.measure.Activity;
import bco.parallel.measure.LapTimer;
import bco.parallel.measure.Traffic;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/** Writes messages to one channel. Each method returns false, and sends nothing, if it is busy. */
final class Sender {
  private final Outbox outbox;
  private final int receiver;
  private final Lane lane;
  private final LapTimer timer;
  private long messages;
  private long solutions;
  private long bytes;
  private boolean ended;

  Sender(Outbox outbox, int receiver, Lane lane, LapTimer timer) {
    this.outbox = outbox;
    this.receiver = receiver;
    this.lane = lane;
    this.timer = timer;
  }

  boolean isFree() {
    return outbox.isFree();
  }

  boolean trySignal(int kind, long detail) {
    return trySend(kind, detail, Incumbent.NONE, null);
  }

  boolean trySolution(Incumbent best, long detail) {
    return trySend(Message.BEST, detail, best.cost(), best.solution());
  }

  /** Closes the channel, unless that is done already. */
  boolean tryEnd() {
    if (ended || !trySignal(Message.END, 0)) {
      return false;
    }
    ended = true;
    return true;
  }

  boolean hasEnded() {
    return ended;
  }

  Traffic traffic() {
    return new Traffic(receiver, lane, messages, solutions, bytes);
  }

  private boolean trySend(int kind, long detail, long cost, int @Nullable [] solution) {
    if (!outbox.isFree()) {
      return false;
    }
    timer.endWait();
    MutableDirectBuffer buffer = outbox.buffer();
    buffer.putInt(Message.KIND, kind);
    buffer.putInt(Message.HAS_SOLUTION, solution == null ? 0 : 1);
    buffer.putLong(Message.COST, cost);
    buffer.putLong(Message.DETAIL, detail);
    int length = Message.HEADER_BYTES;
    if (solution != null) {
      Message.putSolution(buffer, solution);
      length += solution.length * Integer.BYTES;
      solutions++;
    }
    outbox.send(length);
    messages++;
    bytes += length;
    timer.lap(Activity.SEND, 1);
    return true;
  }
}
