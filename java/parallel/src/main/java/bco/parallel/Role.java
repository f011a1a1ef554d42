package bco.parallel;

/** What one rank does under a strategy. */
interface Role {
  /** Does a little work without blocking, and says whether there was any. */
  boolean work();

  /** Says whether the role has nothing more to send, and nothing more will arrive. */
  boolean isDone();

  Findings findings();

  default int exchanges() {
    return 0;
  }
}
