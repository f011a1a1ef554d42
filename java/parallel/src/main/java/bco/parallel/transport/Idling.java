package bco.parallel.transport;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.concurrent.IdleStrategy;

/**
 * How a rank waits in real time. It spins briefly, and then sleeps for an eighth of the time waited
 * so far, which bounds what a late waking adds to a wait. Agrona's back-off doubles its sleeps, so
 * it either oversleeps or, with a low cap, keeps the cores of a crowded machine busy with waking
 * up.
 */
public final class Idling implements IdleStrategy {
  private static final long SPIN_NANOS = 50_000;
  private static final long LONGEST_SLEEP_NANOS = 5_000_000;
  private static final int WAIT_PER_SLEEP = 8;

  private static final long LONGEST_SPIN_NANOS = 1_000_000;

  private final long spinNanos;
  private boolean waiting;
  private long since;

  public Idling() {
    this(0);
  }

  /** Spins for as long as a message of this size may take, since a sleep would hold it up. */
  public Idling(int messageBytes) {
    spinNanos = Math.min(LONGEST_SPIN_NANOS, SPIN_NANOS + messageBytes);
  }

  /** Steps a started rank until it is done, or until {@code abandoned} says to give up. */
  public void drive(Rank rank, BooleanSupplier abandoned) {
    for (Step step = rank.step();
        step != Step.DONE && !abandoned.getAsBoolean();
        step = rank.step()) {
      idle(step == Step.WORKED ? 1 : 0);
    }
  }

  @Override
  public void idle(int workCount) {
    if (workCount > 0) {
      reset();
    } else {
      idle();
    }
  }

  @Override
  public void idle() {
    long now = System.nanoTime();
    if (!waiting) {
      waiting = true;
      since = now;
    }
    if (now - since < spinNanos) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(Math.min(LONGEST_SLEEP_NANOS, (now - since) / WAIT_PER_SLEEP));
    }
  }

  @Override
  public void reset() {
    waiting = false;
  }
}
