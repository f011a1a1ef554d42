package bco.parallel.transport;

import bco.kernel.colony.Clock;
import bco.parallel.measure.RankReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs each rank on a thread of this JVM; rank 0 takes the caller's. */
public final class ThreadCluster implements Cluster {
  private final int size;

  public ThreadCluster(int size) {
    this.size = size;
  }

  @Override
  public List<RankReport> run(Function<Transport, Rank> setUp) {
    return new Run(setUp).toEnd();
  }

  private final class Run {
    private final Function<Transport, Rank> setUp;
    private final Map<ChannelKey, SharedSlot> slots = new ConcurrentHashMap<>();
    private final Phaser allSetUp = new Phaser(size);
    private final AtomicReference<@Nullable RankFailure> failure = new AtomicReference<>();
    private final RankReport[] reports = new RankReport[size];

    Run(Function<Transport, Rank> setUp) {
      this.setUp = setUp;
    }

    List<RankReport> toEnd() {
      List<Thread> threads = new ArrayList<>();
      for (int rank = 1; rank < size; rank++) {
        int own = rank;
        Thread thread = new Thread(() -> runRank(own), "rank-" + rank);
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      runRank(0);
      threads.forEach(Run::awaitEnd);
      RankFailure first = failure.get();
      if (first != null) {
        throw first;
      }
      return List.of(reports);
    }

    private void runRank(int number) {
      try {
        Rank rank = setUp.apply(new ThreadTransport(number, size, slots));
        Idling idle = new Idling();
        BooleanSupplier abandoned = () -> failure.get() != null;
        allSetUp.arriveAndAwaitAdvance();
        rank.start();
        idle.drive(rank, abandoned);
        reports[number] = rank.report();
      } catch (Throwable e) {
        // Other JVM languages throw checked exceptions that nothing declares.
        fail(number, e);
      }
    }

    /** An interrupt is kept, since that is how the other ranks learn that they are to stop. */
    @SuppressWarnings("ThreadPriorityCheck") // With an interrupt pending, no sleep would last.
    private static void awaitEnd(Thread thread) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          Thread.yield();
        }
      }
    }

    private void fail(int rank, Throwable cause) {
      failure.compareAndSet(null, new RankFailure(rank, cause));
      allSetUp.forceTermination();
    }
  }

  private record ThreadTransport(int rank, int size, Map<ChannelKey, SharedSlot> slots)
      implements Transport {
    @Override
    public Clock clock() {
      return Clock.system();
    }

    @Override
    public Outbox outbox(int receiver, Lane lane, int capacity) {
      return slots.computeIfAbsent(
          new ChannelKey(rank, receiver, lane), key -> new SharedSlot(capacity));
    }

    @Override
    public Inbox inbox(int sender, Lane lane, int capacity) {
      return slots.computeIfAbsent(
          new ChannelKey(sender, rank, lane), key -> new SharedSlot(capacity));
    }
  }
}
