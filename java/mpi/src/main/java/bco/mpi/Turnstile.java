package bco.mpi;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Lets two threads into MPI one at a time. MPI's own locking, {@code MPI_THREAD_MULTIPLE}, turns
 * off the fastest networks in some libraries, and Java's locks allocate when contended.
 */
final class Turnstile {
  private static final long RETRY_NANOS = 20_000;

  private final AtomicBoolean occupied = new AtomicBoolean();

  void enter() {
    while (!occupied.compareAndSet(false, true)) {
      // The other thread may need this very core to get out.
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  boolean tryEnter(long nanos) {
    long start = System.nanoTime();
    while (!occupied.compareAndSet(false, true)) {
      if (System.nanoTime() - start > nanos) {
        return false;
      }
      LockSupport.parkNanos(RETRY_NANOS);
    }
    return true;
  }

  void leave() {
    occupied.setRelease(false);
  }

  /** Makes a request inside the turnstile, and returns one whose calls all pass through it. */
  Mpi.Request guard(Supplier<Mpi.Request> maker) {
    enter();
    try {
      return new Guarded(maker.get());
    } finally {
      leave();
    }
  }

  private final class Guarded implements Mpi.Request {
    private final Mpi.Request request;

    Guarded(Mpi.Request request) {
      this.request = request;
    }

    @Override
    public void start() {
      enter();
      try {
        request.start();
      } finally {
        leave();
      }
    }

    @Override
    public boolean test() {
      enter();
      try {
        return request.test();
      } finally {
        leave();
      }
    }

    @Override
    public void free() {
      enter();
      try {
        request.free();
      } finally {
        leave();
      }
    }
  }
}
