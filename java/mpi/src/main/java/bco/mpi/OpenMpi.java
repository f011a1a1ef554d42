package bco.mpi;

import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;
import mpi.MPI;
import mpi.MPIException;

/** The service through which the rest of bco reaches Open MPI. */
public final class OpenMpi implements MpiService {
  @Override
  public ProcessGroup join() {
    try {
      MPI.InitThread(new String[0], MPI.THREAD_FUNNELED);
      return new MpiCluster(MPI.COMM_WORLD);
    } catch (MPIException e) {
      throw new MpiFailure(e);
    }
  }
}
