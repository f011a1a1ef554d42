package bco.parallel.message;

import bco.parallel.measure.Activity;
import bco.parallel.measure.LapTimer;
import bco.parallel.transport.Inbox;
import org.agrona.DirectBuffer;

/** Reads messages from one channel: {@link #poll}, look at the message, then {@link #release}. */
public final class Receiver {
  private static final MessageKind[] KINDS = MessageKind.values();

  private final Inbox inbox;
  private final DirectBuffer buffer;
  private final LapTimer timer;
  private boolean ended;

  public Receiver(Inbox inbox, LapTimer timer) {
    this.inbox = inbox;
    this.timer = timer;
    buffer = inbox.buffer();
  }

  public boolean poll() {
    if (ended || !inbox.poll()) {
      return false;
    }
    timer.endWait();
    return true;
  }

  public MessageKind kind() {
    return KINDS[buffer.getByte(Message.KIND)];
  }

  public long cost() {
    return buffer.getLong(Message.COST);
  }

  public long bound() {
    return buffer.getLong(Message.BOUND);
  }

  public long movesToGoal() {
    return buffer.getLong(Message.MOVES_TO_GOAL);
  }

  public int votes() {
    return buffer.getInt(Message.VOTES);
  }

  public boolean hasSolution() {
    return buffer.getByte(Message.HAS_SOLUTION) != 0;
  }

  public void readSolution(int[] target) {
    Message.getNumbers(buffer, target);
  }

  /** Returns the rank that the dance set out from. */
  public int readDance(int[] target) {
    Message.getNumbers(buffer, target);
    return buffer.getInt(Message.ORIGIN);
  }

  public void release() {
    ended = kind() == MessageKind.END;
    inbox.release();
    timer.lap(Activity.RECEIVE, 1);
  }

  public boolean hasEnded() {
    return ended;
  }

  public static boolean haveEnded(Receiver[] all) {
    for (Receiver receiver : all) {
      if (!receiver.ended) {
        return false;
      }
    }
    return true;
  }
}
