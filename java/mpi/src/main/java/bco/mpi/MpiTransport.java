package bco.mpi;

import bco.kernel.colony.Clock;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.Transport;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import mpi.Intracomm;
import mpi.MPI;
import mpi.MPIException;
import mpi.Prequest;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Channels as persistent requests on direct buffers, the only form of message that the bindings
 * send without allocating. Sends are synchronous, so MPI never queues messages for a slow rank.
 */
final class MpiTransport implements Transport {
  private final Intracomm world;
  private final int rank;
  private final int size;
  private final List<Prequest> requests = new ArrayList<>();
  private int largestMessage;

  MpiTransport(Intracomm world, int rank, int size) {
    this.world = world;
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
    ByteBuffer memory = MPI.newByteBuffer(capacity);
    try {
      return new MpiOutbox(
          new UnsafeBuffer(memory),
          keep(
              world.sSendInit(
                  memory, Math.min(capacity, SHORT_MESSAGE_BYTES), MPI.BYTE, receiver, tag(lane))),
          keep(world.sSendInit(memory, capacity, MPI.BYTE, receiver, tag(lane))));
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  @Override
  public Inbox inbox(int sender, Lane lane, int capacity) {
    largestMessage = Math.max(largestMessage, capacity);
    ByteBuffer memory = MPI.newByteBuffer(capacity);
    try {
      return new MpiInbox(
          new UnsafeBuffer(memory),
          keep(world.recvInit(memory, capacity, MPI.BYTE, sender, tag(lane))));
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  /** Frees the requests, none of which is active once the rank is done. */
  void free() throws MPIException {
    for (Prequest request : requests) {
      request.free();
    }
  }

  int largestMessage() {
    return largestMessage;
  }

  private Prequest keep(Prequest request) {
    requests.add(request);
    return request;
  }

  private static int tag(Lane lane) {
    return lane.ordinal();
  }
}
