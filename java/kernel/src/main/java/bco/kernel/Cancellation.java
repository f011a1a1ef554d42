package bco.kernel;

/**
 * Ends searches early. A cancelled search still returns the best solution that it has, and is
 * marked as {@link StopReason#INTERRUPTED}. Any thread may call this.
 */
public final class Cancellation {
  private volatile boolean requested;

  public void cancel() {
    requested = true;
  }

  public boolean isRequested() {
    return requested;
  }
}
