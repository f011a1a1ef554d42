package bco.parallel.measure;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that one rank did in a run.
 *
 * @param lostNanos how long other processes kept it from its core
 * @param exchanges the synchronous exchanges it took part in
 * @param solution its best solution, which is that of its last improvement
 */
@SuppressWarnings("ArrayRecordComponent")
public record RankReport(
    int rank,
    Host host,
    long nanos,
    long cpuNanos,
    long lostNanos,
    Work work,
    int exchanges,
    Timings timings,
    List<Traffic> sent,
    List<Improvement> improvements,
    int[] solution) {

  /** Returns the moment at which the rank got its best solution, if it has one. */
  public Optional<Improvement> best() {
    return improvements.isEmpty()
        ? Optional.empty()
        : Optional.of(improvements.get(improvements.size() - 1));
  }

  /** Encodes the report for another process of the same build. */
  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(rank);
      host.write(out);
      out.writeLong(nanos);
      out.writeLong(cpuNanos);
      out.writeLong(lostNanos);
      work.write(out);
      out.writeInt(exchanges);
      timings.write(out);
      out.writeInt(sent.size());
      for (Traffic traffic : sent) {
        traffic.write(out);
      }
      out.writeInt(improvements.size());
      for (Improvement improvement : improvements) {
        improvement.write(out);
      }
      ByteBuffer packed = ByteBuffer.allocate(solution.length * Integer.BYTES);
      packed.asIntBuffer().put(solution);
      out.write(packed.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static RankReport fromBytes(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      return new RankReport(
          in.readInt(),
          Host.read(in),
          in.readLong(),
          in.readLong(),
          in.readLong(),
          Work.read(in),
          in.readInt(),
          Timings.read(in),
          readList(in, Traffic::read),
          readList(in, Improvement::read),
          readSolution(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Decoder<T> {
    T read(DataInputStream in) throws IOException;
  }

  private static <T> List<T> readList(DataInputStream in, Decoder<T> decoder) throws IOException {
    List<T> list = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      list.add(decoder.read(in));
    }
    return list;
  }

  private static int[] readSolution(DataInputStream in) throws IOException {
    ByteBuffer packed = ByteBuffer.wrap(in.readAllBytes());
    int[] solution = new int[packed.remaining() / Integer.BYTES];
    packed.asIntBuffer().get(solution);
    return solution;
  }
}
