package bco.mpi;

import bco.parallel.transport.Outbox;
import bco.parallel.transport.Transport;
import mpi.MPIException;
import mpi.Prequest;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent request has one length, so there is one for short messages and one for full ones.
 */
final class MpiOutbox implements Outbox {
  private final MutableDirectBuffer buffer;
  private final Prequest shortSend;
  private final Prequest fullSend;
  private @Nullable Prequest inFlight;

  MpiOutbox(MutableDirectBuffer buffer, Prequest shortSend, Prequest fullSend) {
    this.buffer = buffer;
    this.shortSend = shortSend;
    this.fullSend = fullSend;
  }

  @Override
  public boolean isFree() {
    try {
      if (inFlight != null && inFlight.test()) {
        inFlight = null;
      }
      return inFlight == null;
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  @Override
  public MutableDirectBuffer buffer() {
    return buffer;
  }

  @Override
  public void send(int length) {
    try {
      inFlight = length <= Transport.SHORT_MESSAGE_BYTES ? shortSend : fullSend;
      inFlight.start();
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }
}
