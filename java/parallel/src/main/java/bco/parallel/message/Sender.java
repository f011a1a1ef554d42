package bco.parallel.message;

import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.problem.Words;
import bco.parallel.measure.Activity;
import bco.parallel.measure.LapTimer;
import bco.parallel.measure.Traffic;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/** Writes messages to one channel. Each method returns false, and sends nothing, if it is busy. */
public final class Sender {
  private final Outbox outbox;
  private final MutableDirectBuffer buffer;
  private final int receiver;
  private final Lane lane;
  private final LapTimer timer;
  private long messages;
  private long solutions;
  private long bytes;
  private boolean ended;

  public Sender(Outbox outbox, int receiver, Lane lane, LapTimer timer) {
    this.outbox = outbox;
    buffer = outbox.buffer();
    this.receiver = receiver;
    this.lane = lane;
    this.timer = timer;
  }

  public boolean isFree() {
    return outbox.isFree();
  }

  /** Sends a message that has nothing but its kind. */
  public boolean trySignal(MessageKind kind) {
    return begin(kind) && send(Message.HEADER_BYTES);
  }

  public boolean tryAsk(long costToBeat) {
    if (!begin(MessageKind.ASK)) {
      return false;
    }
    buffer.putLong(Message.COST, costToBeat);
    return send(Message.HEADER_BYTES);
  }

  public boolean tryGoal(long movesToGoal) {
    if (!begin(MessageKind.GOAL)) {
      return false;
    }
    buffer.putLong(Message.MOVES_TO_GOAL, movesToGoal);
    return send(Message.HEADER_BYTES);
  }

  public boolean trySolution(Incumbent best) {
    return trySolution(best, Objective.NO_BOUND);
  }

  public boolean trySolution(Incumbent best, long bound) {
    return trySolution(best.cost(), best.solution(), bound);
  }

  public boolean trySolution(long cost, int[] solution, long bound) {
    if (!begin(MessageKind.BEST)) {
      return false;
    }
    buffer.putLong(Message.BOUND, bound);
    return send(attach(cost, solution));
  }

  /** Sends one round of a synchronous exchange, with a solution if there is news of one. */
  public boolean tryVotes(int votes, @Nullable Incumbent best) {
    if (!begin(MessageKind.BEST)) {
      return false;
    }
    buffer.putInt(Message.VOTES, votes);
    return send(best == null ? Message.HEADER_BYTES : attach(best.cost(), best.solution()));
  }

  public boolean tryDance(int origin, int[] dance) {
    if (!begin(MessageKind.DANCE)) {
      return false;
    }
    buffer.putInt(Message.ORIGIN, origin);
    Message.putNumbers(buffer, dance);
    solutions++;
    return send(Message.HEADER_BYTES + dance.length * Integer.BYTES);
  }

  /** Closes the channel, unless that is done already. */
  public boolean tryEnd() {
    if (ended || !trySignal(MessageKind.END)) {
      return false;
    }
    ended = true;
    return true;
  }

  public boolean hasEnded() {
    return ended;
  }

  public static boolean haveEnded(Sender[] all) {
    for (Sender sender : all) {
      if (!sender.ended) {
        return false;
      }
    }
    return true;
  }

  Traffic traffic() {
    return new Traffic(receiver, Words.label(lane), messages, solutions, bytes);
  }

  private boolean begin(MessageKind kind) {
    if (!outbox.isFree()) {
      return false;
    }
    timer.endWait();
    buffer.putByte(Message.KIND, (byte) kind.ordinal());
    buffer.putByte(Message.HAS_SOLUTION, (byte) 0);
    buffer.putLong(Message.COST, Incumbent.NONE);
    buffer.putLong(Message.BOUND, Objective.NO_BOUND);
    return true;
  }

  /** Returns the message's length. */
  private int attach(long cost, int[] solution) {
    buffer.putByte(Message.HAS_SOLUTION, (byte) 1);
    buffer.putLong(Message.COST, cost);
    Message.putNumbers(buffer, solution);
    solutions++;
    return Message.HEADER_BYTES + solution.length * Integer.BYTES;
  }

  private boolean send(int length) {
    outbox.send(length);
    messages++;
    bytes += length;
    timer.lap(Activity.SEND, 1);
    return true;
  }
}
