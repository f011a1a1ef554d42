package bco.mpi;

import bco.parallel.transport.Inbox;
import org.agrona.DirectBuffer;

/**
 * Posts its receive only when polled, so that none is left pending after a channel's last message.
 */
final class MpiInbox implements Inbox {
  private final DirectBuffer buffer;
  private final Mpi.Request receive;
  private boolean posted;
  private boolean arrived;

  MpiInbox(DirectBuffer buffer, Mpi.Request receive) {
    this.buffer = buffer;
    this.receive = receive;
  }

  @Override
  public boolean poll() {
    if (!posted) {
      receive.start();
      posted = true;
    }
    arrived = arrived || receive.test();
    return arrived;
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
