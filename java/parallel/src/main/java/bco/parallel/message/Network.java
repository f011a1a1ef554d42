package bco.parallel.message;

import bco.kernel.colony.Clock;
import bco.parallel.measure.LapTimer;
import bco.parallel.measure.Traffic;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Transport;
import java.util.ArrayList;
import java.util.List;

/** A rank's channels, with every message timed and counted. */
public final class Network {
  private final Transport transport;
  private final LapTimer timer;
  private final int solutionLength;
  private final int danceLength;
  private final List<Sender> senders = new ArrayList<>();

  public Network(Transport transport, int solutionLength) {
    this(transport, solutionLength, 0);
  }

  public Network(Transport transport, int solutionLength, int danceLength) {
    this.transport = transport;
    timer = new LapTimer(transport.clock());
    this.solutionLength = solutionLength;
    this.danceLength = danceLength;
  }

  public int rank() {
    return transport.rank();
  }

  public int size() {
    return transport.size();
  }

  public int ranksInProcess() {
    return transport.isLocal() ? size() : 1;
  }

  public Clock clock() {
    return transport.clock();
  }

  public LapTimer timer() {
    return timer;
  }

  /** Opens a channel to a rank, whose number wraps around. */
  public Sender to(int rank, Lane lane) {
    int receiver = Math.floorMod(rank, size());
    Sender sender =
        new Sender(transport.outbox(receiver, lane, capacity(lane)), receiver, lane, timer);
    senders.add(sender);
    return sender;
  }

  /** Opens a channel from a rank, whose number wraps around. */
  public Receiver from(int rank, Lane lane) {
    return new Receiver(transport.inbox(Math.floorMod(rank, size()), lane, capacity(lane)), timer);
  }

  @SuppressWarnings("ForEachIterable") // An iterator would allocate.
  public boolean allDelivered() {
    for (int i = 0; i < senders.size(); i++) {
      if (!senders.get(i).isFree()) {
        return false;
      }
    }
    return true;
  }

  public List<Traffic> traffic() {
    return senders.stream().map(Sender::traffic).toList();
  }

  private int capacity(Lane lane) {
    return Message.HEADER_BYTES
        + Integer.BYTES
            * switch (lane) {
              case ALARM, HEARTBEAT -> 0;
              case EXCHANGE, RELAY -> solutionLength;
              case DANCE -> danceLength;
            };
  }
}
