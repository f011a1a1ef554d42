package bco.solver.record;

/** How much of a run its record keeps. */
public enum Detail {
  FULL,
  /** Without the solution and the details of each rank: all that a report needs. */
  COMPACT,
  /** Without the trace and the histograms as well, for sweeps of millions of runs. */
  SUMMARY
}
