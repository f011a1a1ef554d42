package bco.parallel;

import bco.parallel.measure.Activity;
import bco.parallel.measure.LapTimer;
import bco.parallel.transport.Inbox;
import org.agrona.DirectBuffer;

/** Reads messages from one channel: {@link #poll}, look at the message, then {@link #release}. */
final class Receiver {
  private final Inbox inbox;
  private final DirectBuffer buffer;
  private final LapTimer timer;
  private boolean ended;

  Receiver(Inbox inbox, LapTimer timer) {
    this.inbox = inbox;
    this.timer = timer;
    buffer = inbox.buffer();
  }

  boolean poll() {
    if (ended || !inbox.poll()) {
      return false;
    }
    timer.endWait();
    return true;
  }

  int kind() {
    return buffer.getInt(Message.KIND);
  }

  long cost() {
    return buffer.getLong(Message.COST);
  }

  long detail() {
    return buffer.getLong(Message.DETAIL);
  }

  boolean hasSolution() {
    return buffer.getInt(Message.HAS_SOLUTION) != 0;
  }

  void readSolution(int[] target) {
    Message.getSolution(buffer, target);
  }

  void release() {
    ended = kind() == Message.END;
    inbox.release();
    timer.lap(Activity.RECEIVE, 1);
  }

  boolean hasEnded() {
    return ended;
  }
}
