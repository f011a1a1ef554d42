package bco.mpi;

import bco.parallel.transport.Cluster;
import bco.parallel.transport.LaunchedCluster;
import mpi.MPI;
import mpi.MPIException;

/** The service through which the rest of bco reaches Open MPI. */
public final class OpenMpi implements LaunchedCluster {
  @Override
  public Cluster join() {
    try {
      MPI.InitThread(new String[0], MPI.THREAD_FUNNELED);
      return new MpiCluster(MPI.COMM_WORLD);
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }
}
