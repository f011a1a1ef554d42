package bco.study.run;

/** What carries messages between ranks. */
public enum TransportKind {
  THREADS,
  MPI,
  SIMULATED
}
