package bco.mpi;

import mpi.MPIException;

/** An MPI call failed. Nothing can be done about that but to end the job. */
final class MpiFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  MpiFailure(MPIException cause) {
    super("MPI failed: " + cause.getMessage(), cause);
  }
}
