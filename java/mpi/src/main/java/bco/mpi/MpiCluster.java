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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One process of an MPI job, which is one rank. */
final class MpiCluster implements Cluster, ProcessGroup {
  private static final long ABORT_PATIENCE_NANOS = 1_000_000_000;

  private final Mpi mpi;
  private final int rank;
  private final int size;
  private final Map<String, String> provenance = new LinkedHashMap<>();
  private final Turnstile turnstile = new Turnstile();
  private final Idling idle = new Idling();
  private final ByteBuffer header = Mpi.buffer(2 * Integer.BYTES);
  private ByteBuffer outgoing = Mpi.buffer(1);
  private ByteBuffer incoming = Mpi.buffer(1);
  private @Nullable Heartbeat heartbeat;

  MpiCluster(Mpi mpi, String binding) {
    this.mpi = mpi;
    rank = mpi.rank();
    size = mpi.size();
    provenance.put(
        "mpi",
        mpi.library()
            .replaceFirst("(?s)[,\n].*", "")
            .replaceFirst("\\s*Version\\s*:", "")
            .replaceAll("\\s+", " ")
            .strip());
    provenance.put("mpi_binding", binding);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isRoot() {
    return rank == Mpi.ROOT;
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
    await(() -> mpi.broadcast(header, Integer.BYTES));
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
    header.putInt(0, payload.length).putInt(Integer.BYTES, refused ? 1 : 0);
    await(() -> mpi.broadcast(header, header.capacity()));
    int length = header.getInt(0);
    outgoing = atLeast(outgoing, length).put(0, payload);
    await(() -> mpi.broadcast(outgoing, length));
    payload = copyOf(outgoing, 0, length);
    if (header.getInt(Integer.BYTES) == 1) {
      throw new InputException(new String(payload, UTF_8));
    }
    return payload;
  }

  @Override
  public List<RankReport> run(Function<Transport, Rank> setUp) {
    try {
      MpiTransport transport = new MpiTransport(mpi, turnstile, rank, size);
      Rank own = setUp.apply(transport);
      BooleanSupplier never = () -> false;
      Idling betweenSteps = new Idling(transport.largestMessage());
      Supplier<Mpi.Request> barrier = mpi::barrier;
      await(barrier);
      // Ranks leave the first barrier up to a sleep apart; this one lets them start together.
      await(barrier);
      own.start();
      betweenSteps.drive(own, never);
      transport.free();
      return gatherReports(own.report().toBytes());
    } catch (Throwable e) {
      throw new RankFailure(rank, e);
    }
  }

  @Override
  public Map<String, String> provenance() {
    return provenance;
  }

  @Override
  public void watchForSilence(long patienceNanos, Consumer<String> alarm) {
    if (size > 1 && mpi.servesTwoThreads()) {
      heartbeat = new Heartbeat(mpi, turnstile, patienceNanos, alarm);
      heartbeat.start();
    }
  }

  @Override
  public void abort() {
    // The job must end even if the other thread is stuck inside MPI.
    turnstile.tryEnter(ABORT_PATIENCE_NANOS);
    mpi.abort();
    // Some libraries return before their launcher has ended this process.
    Runtime.getRuntime().halt(1);
  }

  @Override
  public void close() {
    if (heartbeat != null) {
      await(mpi::barrier);
      heartbeat.drain();
    }
    mpi.finish();
    if (heartbeat != null) {
      heartbeat.stop();
    }
  }

  private List<RankReport> gatherReports(byte[] report) {
    int[] counts = new int[size];
    Arrays.fill(counts, Integer.BYTES);
    gather(header.putInt(0, report.length), Integer.BYTES, counts);
    Arrays.setAll(counts, other -> isRoot() ? incoming.getInt(other * Integer.BYTES) : 0);
    outgoing = atLeast(outgoing, report.length).put(0, report);
    int[] offsets = gather(outgoing, report.length, counts);
    return isRoot()
        ? IntStream.range(0, size)
            .mapToObj(i -> RankReport.fromBytes(copyOf(incoming, offsets[i], counts[i])))
            .toList()
        : List.of();
  }

  /** Returns where each rank's bytes now are among the incoming ones. */
  private int[] gather(ByteBuffer own, int length, int[] counts) {
    int[] offsets = new int[size + 1];
    for (int i = 0; i < size; i++) {
      offsets[i + 1] = Math.addExact(offsets[i], counts[i]);
    }
    incoming = atLeast(incoming, offsets[size]);
    await(() -> mpi.gather(own, length, incoming, counts, offsets));
    return offsets;
  }

  private static ByteBuffer atLeast(ByteBuffer buffer, int capacity) {
    return buffer.capacity() >= capacity ? buffer : Mpi.buffer(capacity);
  }

  private static byte[] copyOf(ByteBuffer buffer, int offset, int length) {
    byte[] bytes = new byte[length];
    buffer.get(offset, bytes);
    return bytes;
  }

  /**
   * Sleeps while it waits. A blocking call would spin, on a core that the awaited rank may need.
   */
  private void await(Supplier<Mpi.Request> call) {
    Mpi.Request collective = turnstile.guard(call);
    idle.reset();
    while (!collective.test()) {
      idle.idle();
    }
    idle.reset();
    collective.free();
  }
}
