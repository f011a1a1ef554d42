package bco.parallel.simulation;

import bco.parallel.transport.Inbox;
import bco.parallel.transport.Outbox;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * A channel in virtual time. As under MPI, it frees when word of the receipt is back at the sender.
 */
final class VirtualChannel implements Inbox, Outbox {
  private final VirtualNode sender;
  private final VirtualNode receiver;
  private final UnsafeBuffer buffer;
  private double arrivesAt = VirtualNode.NEVER;
  private double freeAt;
  private int length;

  VirtualChannel(VirtualNode sender, VirtualNode receiver, int capacity) {
    this.sender = sender;
    this.receiver = receiver;
    buffer = new UnsafeBuffer(new byte[capacity]);
  }

  @Override
  public boolean isFree() {
    return sender.now() >= freeAt;
  }

  @Override
  public MutableDirectBuffer buffer() {
    return buffer;
  }

  @Override
  public void send(int bytes) {
    if (!isFree()) {
      throw new IllegalStateException("rank " + sender.rank + " sent on a busy channel");
    }
    length = bytes;
    sender.work(sender.model.handlingNanos(length));
    freeAt = VirtualNode.NEVER;
    arrivesAt = sender.nextArrival();
    receiver.expect(arrivesAt);
  }

  @Override
  public boolean poll() {
    return receiver.now() >= arrivesAt;
  }

  @Override
  public void release() {
    receiver.work(receiver.model.handlingNanos(length));
    arrivesAt = VirtualNode.NEVER;
    freeAt = receiver.nextArrival();
    sender.expect(freeAt);
  }
}
