package bco.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.InputException;
import bco.parallel.measure.RankReport;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Idling;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.Rank;
import bco.parallel.transport.RankFailure;
import bco.parallel.transport.Transport;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mpi.Intracomm;
import mpi.MPI;
import mpi.MPIException;
import mpi.Request;

/** One process of an MPI job, which is one rank. */
final class MpiCluster implements Cluster, ProcessGroup {
  private static final int ROOT = 0;

  private final Intracomm world;
  private final int rank;
  private final int size;
  private final Idling idle = new Idling();

  // Non-blocking collectives take only direct buffers.
  private final ByteBuffer header = MPI.newByteBuffer(2 * Integer.BYTES);
  private final ByteBuffer lengths;
  private ByteBuffer outgoing = MPI.newByteBuffer(1);
  private ByteBuffer incoming = MPI.newByteBuffer(1);

  MpiCluster(Intracomm world) throws MPIException {
    this.world = world;
    rank = world.getRank();
    size = world.getSize();
    lengths = MPI.newByteBuffer(size * Integer.BYTES);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isRoot() {
    return rank == ROOT;
  }

  @Override
  public boolean isLaunched() {
    return true;
  }

  @Override
  public Cluster clusterOr(Supplier<Cluster> insideThisProcess) {
    return this;
  }

  @Override
  public boolean rootDecides(BooleanSupplier question) {
    header.putInt(0, isRoot() && question.getAsBoolean() ? 1 : 0);
    try {
      await(world.iBcast(header, Integer.BYTES, MPI.BYTE, ROOT));
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
    return header.getInt(0) == 1;
  }

  @Override
  public byte[] fromRoot(Supplier<byte[]> work) {
    byte[] payload = new byte[0];
    boolean refused = false;
    if (isRoot()) {
      try {
        payload = work.get();
      } catch (InputException e) {
        payload = String.valueOf(e.getMessage()).getBytes(UTF_8);
        refused = true;
      }
    }
    try {
      header.putInt(0, payload.length).putInt(Integer.BYTES, refused ? 1 : 0);
      await(world.iBcast(header, header.capacity(), MPI.BYTE, ROOT));
      int length = header.getInt(0);
      outgoing = atLeast(outgoing, length).put(0, payload);
      await(world.iBcast(outgoing, length, MPI.BYTE, ROOT));
      payload = copyOf(outgoing, 0, length);
      if (header.getInt(Integer.BYTES) == 1) {
        throw new InputException(new String(payload, UTF_8));
      }
      return payload;
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  @Override
  public List<RankReport> run(Function<Transport, Rank> setUp) {
    try {
      MpiTransport transport = new MpiTransport(world, rank, size);
      Rank own = setUp.apply(transport);
      BooleanSupplier never = () -> false;
      Idling betweenSteps = new Idling(transport.largestMessage());
      await(world.iBarrier());
      // Ranks leave the first barrier up to a sleep apart; this one lets them start together.
      await(world.iBarrier());
      own.start();
      betweenSteps.drive(own, never);
      transport.free();
      return gather(own.report().toBytes());
    } catch (Throwable e) {
      throw new RankFailure(rank, e);
    }
  }

  @Override
  public Map<String, String> provenance() {
    return Map.of("mpi", MPI.getLibVersion().replaceFirst("(?s),.*", "").strip());
  }

  @Override
  public void abort() {
    try {
      world.abort(1);
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  @Override
  public void close() {
    try {
      MPI.Finalize();
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  private List<RankReport> gather(byte[] report) throws MPIException {
    header.putInt(0, report.length);
    await(world.iGather(header, Integer.BYTES, MPI.BYTE, lengths, Integer.BYTES, MPI.BYTE, ROOT));
    int[] counts = new int[size];
    int[] offsets = new int[size + 1];
    for (int i = 0; i < size; i++) {
      counts[i] = lengths.getInt(i * Integer.BYTES);
      offsets[i + 1] = Math.addExact(offsets[i], counts[i]);
    }
    outgoing = atLeast(outgoing, report.length).put(0, report);
    incoming = atLeast(incoming, offsets[size]);
    await(
        world.iGatherv(
            outgoing, report.length, MPI.BYTE, incoming, counts, offsets, MPI.BYTE, ROOT));
    return isRoot()
        ? IntStream.range(0, size)
            .mapToObj(i -> RankReport.fromBytes(copyOf(incoming, offsets[i], counts[i])))
            .toList()
        : List.of();
  }

  private static ByteBuffer atLeast(ByteBuffer buffer, int capacity) {
    return buffer.capacity() >= capacity ? buffer : MPI.newByteBuffer(capacity);
  }

  private static byte[] copyOf(ByteBuffer buffer, int offset, int length) {
    byte[] bytes = new byte[length];
    buffer.get(offset, bytes);
    return bytes;
  }

  /**
   * Sleeps while it waits. A blocking call would spin, on a core that the awaited rank may need.
   */
  private void await(Request collective) throws MPIException {
    idle.reset();
    while (!collective.test()) {
      idle.idle();
    }
    idle.reset();
    collective.free();
  }
}
