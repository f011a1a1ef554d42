package bco.cli.console;

import bco.kernel.Cancellation;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a cancellation, and holds the JVM until the command has written
 * what it has. The JVM then exits with 128 plus the signal's number.
 */
public final class Signals implements AutoCloseable {
  /** A rank may be waiting for one that is dead, and a job must not outlive that by much. */
  private static final int SECONDS_FOR_A_RANK = 5;

  private static final int SECONDS_OTHERWISE = 60;

  private final Cancellation cancellation = new Cancellation();
  private final List<Runnable> firstAid = new CopyOnWriteArrayList<>();
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook = new Thread(this::react, "signal");
  private final int graceSeconds;
  private boolean watching;

  public Signals(boolean isRank) {
    graceSeconds = isRank ? SECONDS_FOR_A_RANK : SECONDS_OTHERWISE;
  }

  /** Until this is called, a signal ends the process at once. */
  public synchronized Cancellation watch() {
    if (!watching) {
      watching = true;
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException alreadySignalled) {
        cancellation.cancel();
      }
    }
    return cancellation;
  }

  /** Adds what must be done at once, since SIGKILL may follow within a second. */
  public void onSignal(Runnable action) {
    firstAid.add(action);
  }

  @Override
  public synchronized void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been let go.
    }
  }

  private void react() {
    cancellation.cancel();
    firstAid.forEach(Runnable::run);
    try {
      finished.await(graceSeconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
