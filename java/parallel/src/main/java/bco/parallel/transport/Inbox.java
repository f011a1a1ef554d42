package bco.parallel.transport;

import org.agrona.DirectBuffer;

/** The receiving end of a channel. */
public interface Inbox {
  /** Says whether a message has arrived. It stays in the buffer until released. */
  boolean poll();

  DirectBuffer buffer();

  void release();
}
