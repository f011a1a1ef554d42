package bco.parallel;

import bco.kernel.Incumbent;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Transport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Keeps rank 0's process supplied with recent best solutions, whatever the strategy, and spreads a
 * cancellation. No search hears of these messages, so they change no result.
 */
final class Lifeline {
  private static final long LISTEN_NANOS = 20_000_000;
  private static final long COPY_NANOS = 500_000_000;

  private final Oversight oversight;
  private final Consumer<Incumbent> keeper;
  private final Findings findings;
  private final Network network;
  private final boolean reportsToRoot;
  private final Link[] links;
  private final Incumbent collected;
  private final int[] arrived;
  private long copiedCost = Incumbent.NONE;
  private long listened = System.nanoTime() - LISTEN_NANOS;
  private long copied = System.nanoTime() - COPY_NANOS;

  Lifeline(
      Transport transport,
      Findings findings,
      int solutionLength,
      Oversight oversight,
      Consumer<Incumbent> keeper) {
    this.oversight = oversight;
    this.keeper = keeper;
    this.findings = findings;
    network = new Network(transport, solutionLength);
    network.timer().start();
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

  /** Call it between a rank's steps. It goes by real time, also in a simulation. */
  void tend() {
    long now = System.nanoTime();
    boolean leaving = oversight.cancellation().isRequested();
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
      if (reportsToRoot ? findings.best().cost() >= copiedCost : link.from.hasEnded()) {
        link.to.tryEnd();
      }
      closed &= link.from.hasEnded() && link.to.hasEnded();
    }
    return closed && network.allDelivered();
  }

  private boolean copyBest() {
    Incumbent best = findings.best();
    if (best.cost() >= copiedCost) {
      return false;
    }
    if (!reportsToRoot) {
      keeper.accept(best);
    } else if (!links[0].to.trySolution(best, 0)) {
      return false;
    }
    copiedCost = best.cost();
    return true;
  }

  private final class Link {
    final Sender to;
    final Receiver from;
    private boolean knowsOfCancellation;

    Link(int peer) {
      to = network.to(peer, Lane.LIFELINE);
      from = network.from(peer, Lane.LIFELINE);
    }

    void exchange() {
      if (from.poll()) {
        if (from.kind() == Message.CANCEL) {
          knowsOfCancellation = true;
          oversight.cancellation().cancel();
        } else if (from.hasSolution() && from.cost() < collected.cost()) {
          from.readSolution(arrived);
          collected.offer(from.cost(), arrived);
          keeper.accept(collected);
          oversight.onImprovement().accept(collected.cost());
        }
        from.release();
      }
      if (oversight.cancellation().isRequested() && !knowsOfCancellation && !to.hasEnded()) {
        knowsOfCancellation = to.trySignal(Message.CANCEL, 0);
      }
    }
  }
}
