package bco.kernel.colony;

/** The time that a time limit counts. */
public enum TimeBasis {
  WALL,
  /** Processor time of each rank's own thread, as in the dissertation. */
  CPU
}
