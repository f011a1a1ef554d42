package bco.parallel.strategy;

/** The way that dances take through an asynchronous topology, as one rank sees it. */
interface DanceRoute {
  /** Moves what can move without waiting, and says whether anything did. */
  boolean advance();

  /** Says whether nothing more will be sent, and nothing more will arrive. */
  boolean isClosed();
}
