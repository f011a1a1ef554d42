package bco.parallel.blackboard;

import bco.kernel.problem.Fingerprint;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** One value of the map: checksum, format version, the instance's fingerprint, cost, solution. */
final class BoardEntry {
  static final int VERSION = 1;

  private static final int CHECKSUM_AT = 0;
  private static final int VERSION_AT = 4;
  private static final int FINGERPRINT_AT = 8;
  private static final int COST_AT = 40;
  private static final int SOLUTION_AT = 48;

  private final ByteBuffer buffer;
  private final CRC32 crc = new CRC32();

  BoardEntry(byte[] stored) {
    buffer = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
  }

  BoardEntry(Fingerprint instance, int solutionLength) {
    this(new byte[bytesFor(solutionLength)]);
    buffer.putInt(VERSION_AT, VERSION).put(FINGERPRINT_AT, HexFormat.of().parseHex(instance.hex()));
  }

  static int bytesFor(int solutionLength) {
    return SOLUTION_AT + solutionLength * Integer.BYTES;
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
  byte[] bytes() {
    return buffer.array();
  }

  void encode(long cost, int[] solution) {
    buffer.putLong(COST_AT, cost);
    for (int i = 0; i < solution.length; i++) {
      buffer.putInt(SOLUTION_AT + i * Integer.BYTES, solution[i]);
    }
    buffer.putInt(CHECKSUM_AT, checksum());
  }

  boolean isWhole() {
    return buffer.capacity() >= SOLUTION_AT && buffer.getInt(CHECKSUM_AT) == checksum();
  }

  int version() {
    return buffer.getInt(VERSION_AT);
  }

  Fingerprint instance() {
    return new Fingerprint(HexFormat.of().formatHex(bytes(), FINGERPRINT_AT, COST_AT));
  }

  long cost() {
    return buffer.getLong(COST_AT);
  }

  int solutionLength() {
    return (buffer.capacity() - SOLUTION_AT) / Integer.BYTES;
  }

  void decodeSolution(int[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = buffer.getInt(SOLUTION_AT + i * Integer.BYTES);
    }
  }

  private int checksum() {
    crc.reset();
    crc.update(bytes(), VERSION_AT, buffer.capacity() - VERSION_AT);
    return (int) crc.getValue();
  }
}
