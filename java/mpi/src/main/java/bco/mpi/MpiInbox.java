package bco.mpi;

import bco.parallel.transport.Inbox;
import mpi.MPIException;
import mpi.Prequest;
import org.agrona.DirectBuffer;

/**
 * Posts its receive only when polled, so that none is left pending after a channel's last message.
 */
final class MpiInbox implements Inbox {
  private final DirectBuffer buffer;
  private final Prequest receive;
  private boolean posted;
  private boolean arrived;

  MpiInbox(DirectBuffer buffer, Prequest receive) {
    this.buffer = buffer;
    this.receive = receive;
  }

  @Override
  public boolean poll() {
    try {
      if (!posted) {
        receive.start();
        posted = true;
      }
      arrived = arrived || receive.test();
      return arrived;
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }

  @Override
  public DirectBuffer buffer() {
    return buffer;
  }

  @Override
  public void release() {
    posted = false;
    arrived = false;
  }
}
