package bco.parallel;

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
 * @param keeper gets the best solution of each rank about twice a second, in rank 0's process and
 *     on any rank's thread. It must copy what it keeps. Under MPI, every process has one or none
 *     has; with one, cancelling any process ends the run on all
 */
public record Oversight(
    LongConsumer onImprovement, Cancellation cancellation, @Nullable Consumer<Incumbent> keeper) {
  public static Oversight none() {
    return new Oversight(cost -> {}, new Cancellation(), null);
  }
}
