package bco.parallel.transport;

/** Keeps two kinds of traffic between the same ranks apart. */
public enum Lane {
  /** What a strategy exchanges over its topology. */
  EXCHANGE,
  /** News that a rank has reached the goal, for strategies whose topology cannot carry it. */
  ALARM,
  /** Copies of the best solutions for rank 0's process, and requests to stop. Not measured. */
  RELAY,
  /** The dances of bees that combine, over the same topology as the exchanges. */
  DANCE,
  /** Signs of life between the processes of a job, which belong to no run. */
  HEARTBEAT
}
