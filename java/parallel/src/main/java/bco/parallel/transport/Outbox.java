package bco.parallel.transport;

import org.agrona.MutableDirectBuffer;

/** The sending end of a channel. */
public interface Outbox {
  /** Says whether the previous message is out of the way. */
  boolean isFree();

  /** Returns where to write the next message. Write only while {@link #isFree}. */
  MutableDirectBuffer buffer();

  /** Sends the first so many bytes of the buffer. */
  void send(int length);
}
