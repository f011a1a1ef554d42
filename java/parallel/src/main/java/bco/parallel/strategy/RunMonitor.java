package bco.parallel.strategy;

import bco.kernel.Cancellation;
import bco.kernel.Incumbent;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How the caller of a run follows and ends it.
 *
 * @param onImprovement hears each better cost that a rank of this process gets, on that rank's
 *     thread
 * @param keeper gets the best solution of each rank about twice a second, on any rank's thread: in
 *     rank 0's process that of all ranks, and in another its own. It must copy what it keeps. With
 *     one, cancelling any process of an MPI job ends the run on all
 * @param caller the thread that starts the run, and whose interrupt cancels it
 */
public record RunMonitor(
    LongConsumer onImprovement,
    Cancellation cancellation,
    @Nullable Consumer<Incumbent> keeper,
    Thread caller) {
  /** Makes a monitor for runs that this thread starts. */
  public RunMonitor(
      LongConsumer onImprovement, Cancellation cancellation, @Nullable Consumer<Incumbent> keeper) {
    this(onImprovement, cancellation, keeper, Thread.currentThread());
  }

  /** An interrupt leaves the cancellation alone, since other runs may share that. */
  public boolean isCancelled() {
    return cancellation.isRequested() || caller.isInterrupted();
  }

  /** Returns this monitor with a keeper, if only one that keeps nothing. */
  public RunMonitor withRelay() {
    return keeper == null ? new RunMonitor(onImprovement, cancellation, best -> {}, caller) : this;
  }

  public static RunMonitor none() {
    return new RunMonitor(cost -> {}, new Cancellation(), null);
  }
}
