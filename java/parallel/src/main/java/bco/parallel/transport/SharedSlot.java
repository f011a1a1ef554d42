package bco.parallel.transport;

import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * A channel between two threads: one buffer that changes hands. Agrona's ring buffers would need
 * eight times a solution's size for each channel, and a copy more.
 */
final class SharedSlot implements Inbox, Outbox {
  private final UnsafeBuffer buffer;
  private volatile boolean full;

  SharedSlot(int capacity) {
    buffer = new UnsafeBuffer(new byte[capacity]);
  }

  @Override
  public boolean isFree() {
    return !full;
  }

  @Override
  public MutableDirectBuffer buffer() {
    return buffer;
  }

  @Override
  public void send(int length) {
    full = true;
  }

  @Override
  public boolean poll() {
    return full;
  }

  @Override
  public void release() {
    full = false;
  }
}
