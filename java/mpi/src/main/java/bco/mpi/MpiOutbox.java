package bco.mpi;

import bco.parallel.transport.Outbox;
import bco.parallel.transport.Transport;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent request has one length, so there is one for short messages and one for full ones.
 */
final class MpiOutbox implements Outbox {
  private final MutableDirectBuffer buffer;
  private final Mpi.Request shortSend;
  private final Mpi.Request fullSend;
  private Mpi.@Nullable Request inFlight;

  MpiOutbox(MutableDirectBuffer buffer, Mpi.Request shortSend, Mpi.Request fullSend) {
    this.buffer = buffer;
    this.shortSend = shortSend;
    this.fullSend = fullSend;
  }

  @Override
  public boolean isFree() {
    if (inFlight != null && inFlight.test()) {
      inFlight = null;
    }
    return inFlight == null;
  }

  @Override
  public MutableDirectBuffer buffer() {
    return buffer;
  }

  @Override
  public void send(int length) {
    inFlight = length <= Transport.SHORT_MESSAGE_BYTES ? shortSend : fullSend;
    inFlight.start();
  }
}
