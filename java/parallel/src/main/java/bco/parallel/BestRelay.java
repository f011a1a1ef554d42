package bco.parallel;

import bco.kernel.Incumbent;
import bco.kernel.colony.Clock;
import bco.parallel.message.MessageKind;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.strategy.RankState;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Transport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Keeps rank 0's process supplied with recent best solutions, whatever the strategy, and spreads a
 * cancellation. No search hears of these messages, so they change no result.
 */
final class BestRelay {
  private static final long LISTEN_NANOS = 20_000_000;
  private static final long COPY_NANOS = 500_000_000;

  private final RunMonitor monitor;
  private final Consumer<Incumbent> keeper;
  private final RankState state;
  private final Network network;
  private final Clock clock;
  private final boolean reportsToRoot;
  private final Link[] links;
  private final Incumbent collected;
  private final int[] arrived;
  private long copiedCost = Incumbent.NONE;
  private long listened;
  private long copied;

  BestRelay(
      Transport transport,
      RankState state,
      int solutionLength,
      RunMonitor monitor,
      Consumer<Incumbent> keeper) {
    this.monitor = monitor;
    this.keeper = keeper;
    this.state = state;
    network = new Network(transport, solutionLength);
    network.timer().start();
    // Someone waits for a simulation in real time.
    clock = transport.isLocal() ? Clock.system() : transport.clock();
    listened = clock.wallNanos() - LISTEN_NANOS;
    copied = clock.wallNanos() - COPY_NANOS;
    reportsToRoot = !transport.isLocal() && transport.rank() > 0;
    IntStream peers =
        reportsToRoot
            ? IntStream.of(0)
            : IntStream.range(1, transport.isLocal() ? 1 : transport.size());
    links = peers.mapToObj(Link::new).toArray(Link[]::new);
    int collectedLength = reportsToRoot || links.length == 0 ? 0 : solutionLength;
    collected = new Incumbent(collectedLength);
    arrived = new int[collectedLength];
  }

  /** Call it between a rank's steps. */
  void tend() {
    long now = clock.wallNanos();
    boolean leaving = monitor.isCancelled();
    if (now - listened < LISTEN_NANOS && !leaving) {
      return;
    }
    listened = now;
    if ((now - copied >= COPY_NANOS || leaving) && copyBest()) {
      copied = now;
    }
    for (Link link : links) {
      link.exchange();
    }
  }

  /** Winds down after the rank's role, and says whether that is finished. */
  boolean close() {
    copyBest();
    boolean closed = true;
    for (Link link : links) {
      link.exchange();
      if (reportsToRoot ? state.best().cost() >= copiedCost : link.from.hasEnded()) {
        link.to.tryEnd();
      }
      closed &= link.from.hasEnded() && link.to.hasEnded();
    }
    return closed && network.allDelivered();
  }

  private boolean copyBest() {
    Incumbent best = state.best();
    if (best.cost() >= copiedCost) {
      return false;
    }
    if (reportsToRoot && !links[0].to.trySolution(best)) {
      return false;
    }
    keeper.accept(best);
    copiedCost = best.cost();
    return true;
  }

  private final class Link {
    final Sender to;
    final Receiver from;
    private boolean knowsOfCancellation;

    Link(int peer) {
      to = network.to(peer, Lane.RELAY);
      from = network.from(peer, Lane.RELAY);
    }

    void exchange() {
      if (from.poll()) {
        if (from.kind() == MessageKind.CANCEL) {
          knowsOfCancellation = true;
          monitor.cancellation().cancel();
        } else if (from.hasSolution() && from.cost() < collected.cost()) {
          from.readSolution(arrived);
          collected.offer(from.cost(), arrived);
          keeper.accept(collected);
          monitor.onImprovement().accept(collected.cost());
        }
        from.release();
      }
      if (monitor.isCancelled() && !knowsOfCancellation && !to.hasEnded()) {
        knowsOfCancellation = to.trySignal(MessageKind.CANCEL);
      }
    }
  }
}
