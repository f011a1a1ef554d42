package bco.parallel.transport;

/** A rank stopped with an exception or an error, which ends the run. */
public final class RankFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RankFailure(int rank, Throwable cause) {
    super("rank " + rank + " failed: " + cause, cause);
  }
}
