package bco.kernel;

/**
 * Ends searches early. A cancelled search still returns the best solution that it has, and is
 * marked as {@link StopReason#INTERRUPTED}. Any thread may call this.
 */
public final class Cancellation {
  private volatile boolean requested;

  /** Asks the searches to end. It does not wait for them, and cannot be undone. */
  public void cancel() {
    requested = true;
  }

  /** Says whether {@link #cancel} has been called. */
  public boolean isRequested() {
    return requested;
  }
}
