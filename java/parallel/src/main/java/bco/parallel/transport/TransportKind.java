package bco.parallel.transport;

/** What carries messages between ranks. */
public enum TransportKind {
  THREADS,
  MPI,
  SIMULATED
}
