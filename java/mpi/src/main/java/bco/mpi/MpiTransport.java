package bco.mpi;

import bco.kernel.colony.Clock;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.Transport;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Channels as persistent requests on direct buffers. Sends are synchronous, so MPI never queues
 * messages for a slow rank.
 */
final class MpiTransport implements Transport {
  private final Mpi mpi;
  private final Turnstile turnstile;
  private final int rank;
  private final int size;
  private final List<Mpi.Request> requests = new ArrayList<>();
  private int largestMessage;

  MpiTransport(Mpi mpi, Turnstile turnstile, int rank, int size) {
    this.mpi = mpi;
    this.turnstile = turnstile;
    this.rank = rank;
    this.size = size;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isLocal() {
    return false;
  }

  @Override
  public Clock clock() {
    return Clock.system();
  }

  @Override
  public Outbox outbox(int receiver, Lane lane, int capacity) {
    ByteBuffer memory = Mpi.buffer(capacity);
    return new MpiOutbox(
        new UnsafeBuffer(memory),
        keep(
            () ->
                mpi.send(
                    memory, Math.min(capacity, SHORT_MESSAGE_BYTES), receiver, lane.ordinal())),
        keep(() -> mpi.send(memory, capacity, receiver, lane.ordinal())));
  }

  @Override
  public Inbox inbox(int sender, Lane lane, int capacity) {
    largestMessage = Math.max(largestMessage, capacity);
    ByteBuffer memory = Mpi.buffer(capacity);
    return new MpiInbox(
        new UnsafeBuffer(memory), keep(() -> mpi.receive(memory, sender, lane.ordinal())));
  }

  /** Frees the requests, none of which is active once the rank is done. */
  void free() {
    requests.forEach(Mpi.Request::free);
  }

  int largestMessage() {
    return largestMessage;
  }

  private Mpi.Request keep(Supplier<Mpi.Request> maker) {
    Mpi.Request request = turnstile.guard(maker);
    requests.add(request);
    return request;
  }
}
