package bco.parallel.measure;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * A moment at which a rank's best solution got better, with the rank's own time and work until
 * then.
 *
 * @param adopted true if the solution came from elsewhere
 */
public record Improvement(
    long cost, long nanos, long cpuNanos, long iteration, long moves, boolean adopted) {
  void write(DataOutputStream out) throws IOException {
    for (long value : new long[] {cost, nanos, cpuNanos, iteration, moves}) {
      out.writeLong(value);
    }
    out.writeBoolean(adopted);
  }

  static Improvement read(DataInputStream in) throws IOException {
    return new Improvement(
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readBoolean());
  }
}
