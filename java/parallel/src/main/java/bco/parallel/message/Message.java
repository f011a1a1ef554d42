package bco.parallel.message;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.UnsafeApi;

/** The layout of a message: a header, and perhaps a solution. */
final class Message {
  static final int KIND = 0;
  static final int HAS_SOLUTION = 1;

  /** The flags of a synchronous exchange. */
  static final int VOTES = 4;

  /**
   * A {@link MessageKind#DANCE} has no votes, and the rank that it set out from takes their place.
   */
  static final int ORIGIN = 4;

  static final int COST = 8;

  /** A {@link MessageKind#GOAL} has no cost, and this takes its place. */
  static final int MOVES_TO_GOAL = 8;

  static final int BOUND = 16;

  /** Simulated results depend on this size, through the time that a message takes. */
  static final int HEADER_BYTES = 24;

  private static final long INTS_AT = UnsafeApi.arrayBaseOffset(int[].class);

  private Message() {}

  /**
   * Copies a solution or a dance into a message in one block, which Agrona's buffers have no method
   * for.
   */
  static void putNumbers(MutableDirectBuffer message, int[] numbers) {
    int bytes = numbers.length * Integer.BYTES;
    message.boundsCheck(HEADER_BYTES, bytes);
    UnsafeApi.copyMemory(
        numbers, INTS_AT, message.byteArray(), message.addressOffset() + HEADER_BYTES, bytes);
  }

  static void getNumbers(DirectBuffer message, int[] numbers) {
    int bytes = numbers.length * Integer.BYTES;
    message.boundsCheck(HEADER_BYTES, bytes);
    UnsafeApi.copyMemory(
        message.byteArray(), message.addressOffset() + HEADER_BYTES, numbers, INTS_AT, bytes);
  }
}
