package bco.parallel.strategy;

/** What one rank does under a strategy. */
public interface Role {
  /**
   * Does a little work without blocking, and says whether there was any. It looks for messages
   * before it searches, not after: in virtual time, the other ranks have caught up only at a step's
   * start.
   */
  boolean work();

  /** Says whether the role has nothing more to send, and nothing more will arrive. */
  boolean isDone();

  RankState state();

  default int exchanges() {
    return 0;
  }
}
