package bco.parallel.transport;

import java.util.function.BooleanSupplier;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/** How a rank waits in real time. */
public final class Idling {
  private static final long SPINS = 200;
  private static final long YIELDS = 50;
  private static final long SHORTEST_PARK_NANOS = 10_000;
  private static final long LONGEST_PARK_NANOS = 200_000;

  private Idling() {}

  /**
   * Spins at first for low latency, and soon parks, because the awaited rank may need this core.
   */
  public static IdleStrategy backingOff() {
    return new BackoffIdleStrategy(SPINS, YIELDS, SHORTEST_PARK_NANOS, LONGEST_PARK_NANOS);
  }

  /** Steps a started rank until it is done, or until {@code abandoned} says to give up. */
  public static void drive(Rank rank, IdleStrategy idle, BooleanSupplier abandoned) {
    for (Step step = rank.step();
        step != Step.DONE && !abandoned.getAsBoolean();
        step = rank.step()) {
      idle.idle(step == Step.WORKED ? 1 : 0);
    }
  }
}
