package bco.parallel;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.UnsafeApi;

/** The layout of a message: a header, and perhaps a solution. */
final class Message {
  static final int KIND = 0;
  static final int HAS_SOLUTION = 4;
  static final int COST = 8;
  static final int DETAIL = 16;
  static final int HEADER_BYTES = 24;

  /**
   * A rank's best so far. Without a solution it says that the sender has nothing better. From a
   * ring rank or a worker, the detail is the sender's lower bound.
   */
  static final int BEST = 1;

  /** A worker wants the blackboard's solution, if that beats the cost in the detail. */
  static final int ASK = 2;

  /** Some rank reached the goal, after the moves in the detail. */
  static final int GOAL = 3;

  /** The sender, and all ranks from it back to the start of the ring, have stopped searching. */
  static final int STOPPED = 4;

  /** The last message on a channel. */
  static final int END = 5;

  /** Some rank was cancelled, so all should stop. */
  static final int CANCEL = 6;

  private static final long INTS_AT = UnsafeApi.arrayBaseOffset(int[].class);

  private Message() {}

  /** Copies a solution into a message in one block, which Agrona's buffers have no method for. */
  static void putSolution(MutableDirectBuffer message, int[] solution) {
    int bytes = solution.length * Integer.BYTES;
    message.boundsCheck(HEADER_BYTES, bytes);
    UnsafeApi.copyMemory(
        solution, INTS_AT, message.byteArray(), message.addressOffset() + HEADER_BYTES, bytes);
  }

  static void getSolution(DirectBuffer message, int[] solution) {
    int bytes = solution.length * Integer.BYTES;
    message.boundsCheck(HEADER_BYTES, bytes);
    UnsafeApi.copyMemory(
        message.byteArray(), message.addressOffset() + HEADER_BYTES, solution, INTS_AT, bytes);
  }
}
