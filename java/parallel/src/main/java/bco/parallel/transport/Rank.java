package bco.parallel.transport;

import bco.parallel.measure.RankReport;

/**
 * One rank's part in a run, taken a step at a time. It never blocks, so it runs alike on a thread,
 * in an MPI process, or in turn with a thousand others in virtual time.
 */
public interface Rank {
  /** Starts the rank's clock, once every rank is set up. */
  void start();

  Step step();

  /** Returns what the rank did, once it is done. */
  RankReport report();
}
