package bco.mpi;

import bco.kernel.problem.Durations;
import bco.parallel.measure.Host;
import bco.parallel.transport.Idling;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Tells a frozen rank from a slow one. A thread of each process beats, whatever its search is
 * doing. Rank 0 listens to all, and since a send completes only when it is received, all hear rank
 * 0.
 *
 * <p>Silence is counted in the listener's own ticks, so a job that is suspended as a whole accuses
 * nobody.
 */
final class Heartbeat {
  private static final long TICK_NANOS = 100_000_000;

  /** Each rank waits this much longer than the one before it, so that one alone speaks. */
  private static final int STAGGER_TICKS = 20;

  private static final int MOST_STAGGERS = 16;
  private static final int IS_LAST = 0;
  private static final int NODE = 4;
  private static final int BEAT_BYTES = 128;
  private static final int LONGEST_NODE = 64;

  private final Turnstile turnstile;
  private final MpiTransport channels;
  private final Peer[] peers;
  private final Thread thread = new Thread(this::watch, "heartbeat");
  private final long patienceNanos;
  private final Consumer<String> alarm;
  private volatile boolean leaving;
  private volatile boolean stopped;

  /** With a patience of 0 it beats for the others, and raises no alarm. */
  Heartbeat(Mpi mpi, Turnstile turnstile, long patienceNanos, Consumer<String> alarm) {
    this.turnstile = turnstile;
    this.patienceNanos = patienceNanos;
    this.alarm = alarm;
    // These channels are used from inside the shared turnstile.
    channels = new MpiTransport(mpi, new Turnstile(), mpi.rank(), mpi.size());
    peers =
        channels.rank() == Mpi.ROOT
            ? IntStream.range(1, channels.size()).mapToObj(Beating::new).toArray(Peer[]::new)
            : new Peer[] {new Listening()};
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /** Sends the last beats. Every rank calls it, after a barrier. */
  void drain() {
    leaving = true;
    Idling idle = new Idling();
    for (boolean drained = false; !drained; idle.idle()) {
      turnstile.enter();
      try {
        drained = exchange();
        if (drained) {
          channels.free();
        }
      } finally {
        turnstile.leave();
      }
    }
  }

  void stop() {
    stopped = true;
  }

  private void watch() {
    long patience =
        patienceNanos / TICK_NANOS
            + (long) STAGGER_TICKS * Math.min(channels.rank(), MOST_STAGGERS);
    while (!stopped) {
      long longest = 0;
      for (Peer peer : peers) {
        longest = Math.max(longest, peer.silentTicks.incrementAndGet());
      }
      if (patienceNanos > 0 && longest > patience) {
        alarm.accept(describe(patience));
        return;
      }
      // A call that spins on a frozen rank's lock never leaves the turnstile.
      if (turnstile.tryEnter(TICK_NANOS)) {
        try {
          exchange();
        } finally {
          turnstile.leave();
        }
        LockSupport.parkNanos(TICK_NANOS);
      }
    }
  }

  /** Says whether every channel has had its last beat. */
  private boolean exchange() {
    boolean ended = true;
    for (Peer peer : peers) {
      if (!peer.ended && peer.exchange()) {
        peer.silentTicks.set(0);
      }
      ended &= peer.ended;
    }
    return ended;
  }

  private String describe(long patience) {
    String time = Durations.show((double) (patience * TICK_NANOS));
    List<String> silent =
        Arrays.stream(peers)
            .filter(peer -> !peer.ended && peer.silentTicks.get() > patience / 2)
            .map(Peer::name)
            .toList();
    return silent.isEmpty()
        ? "MPI has not shut down in " + time
        : String.join(", ", silent)
            + (silent.size() == 1 ? " has" : " have")
            + " been silent for "
            + time;
  }

  private abstract static class Peer {
    final AtomicLong silentTicks = new AtomicLong();
    volatile boolean ended;

    /** Says whether the peer gave a sign of life. */
    abstract boolean exchange();

    abstract String name();
  }

  /** Another rank, as rank 0 sees it. */
  private final class Beating extends Peer {
    private final int rank;
    private final Inbox from;

    Beating(int rank) {
      this.rank = rank;
      from = channels.inbox(rank, Lane.HEARTBEAT, BEAT_BYTES);
    }

    @Override
    boolean exchange() {
      if (!from.poll()) {
        return false;
      }
      ended = from.buffer().getInt(IS_LAST) != 0;
      from.release();
      return true;
    }

    @Override
    String name() {
      String node = from.buffer().getStringAscii(NODE);
      return "rank " + rank + (node.isEmpty() ? "" : " on " + node);
    }
  }

  /** Rank 0, as another rank sees it. */
  private final class Listening extends Peer {
    private final Outbox to = channels.outbox(Mpi.ROOT, Lane.HEARTBEAT, BEAT_BYTES);

    Listening() {
      Host here = Host.current();
      String node = here.node().isEmpty() ? here.name() : here.node();
      to.buffer().putStringAscii(NODE, node.substring(0, Math.min(node.length(), LONGEST_NODE)));
    }

    @Override
    boolean exchange() {
      if (!to.isFree()) {
        return false;
      }
      ended = to.buffer().getInt(IS_LAST) != 0;
      if (!ended) {
        to.buffer().putInt(IS_LAST, leaving ? 1 : 0);
        to.send(BEAT_BYTES);
      }
      return true;
    }

    @Override
    String name() {
      return "rank " + Mpi.ROOT;
    }
  }
}
