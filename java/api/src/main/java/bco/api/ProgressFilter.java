package bco.api;

import bco.kernel.Incumbent;
import bco.kernel.Objective;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Passes on those improvements of any rank that are better than all before. */
final class ProgressFilter implements LongConsumer {
  private final Objective objective;
  private final Consumer<Progress> listener;
  private final long start = System.nanoTime();
  private long best = Incumbent.NONE;

  ProgressFilter(Objective objective, Consumer<Progress> listener) {
    this.objective = objective;
    this.listener = listener;
  }

  @Override
  public synchronized void accept(long cost) {
    if (cost < best) {
      best = cost;
      listener.accept(
          new Progress(
              objective.decimal(cost).doubleValue(), Duration.ofNanos(System.nanoTime() - start)));
    }
  }
}
