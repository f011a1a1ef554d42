package bco.parallel.transport;

import mpi.MPI;
/** What carries messages between ranks. */
public enum TransportKind {
  THREADS,
  MPI,
  SIMULATED
}
