package bco.parallel.transport;

import bco.kernel.colony.Clock;

/**
 * One rank's end of the network for one run. Channels are opened during set-up, by both ends and
 * with the same capacity. A channel holds one message at a time, so no queue can grow. Only the
 * rank's own thread uses its channels, and they neither block nor allocate.
 */
public interface Transport {
  /** A message is at most this long, or else it fills its channel. */
  int SHORT_MESSAGE_BYTES = 32;

  int rank();

  int size();

  Clock clock();

  /** Says whether all ranks run in this process. */
  default boolean isLocal() {
    return true;
  }

  Outbox outbox(int receiver, Lane lane, int capacity);

  Inbox inbox(int sender, Lane lane, int capacity);
}
