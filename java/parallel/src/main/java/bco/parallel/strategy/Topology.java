package bco.parallel.strategy;

/** Who talks to whom while ranks search. */
public enum Topology {
  /** Nobody: the best is gathered at the end. */
  NONE(false, 0),
  /** All stop together, and each hears from all. */
  COMPLETE(false, 0),
  /** Workers talk to rank 0, which does not search. */
  MASTER_SLAVE(true, 1),
  /** Each rank sends to its predecessor. */
  RING(true, 0),
  /** Each rank sends to those that a {@link Graph} names. */
  GRAPH(true, 0);

  private final boolean asynchronous;
  private final int masters;

  Topology(boolean asynchronous, int masters) {
    this.asynchronous = asynchronous;
    this.masters = masters;
  }

  /** Says whether what a rank hears can depend on timing, even under a work limit. */
  public boolean isAsynchronous() {
    return asynchronous;
  }

  /** Returns how many of the first ranks do not search. */
  public int masters() {
    return masters;
  }
}
