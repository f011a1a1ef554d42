package bco.api;

import bco.parallel.transport.Cluster;
import bco.parallel.transport.LaunchedCluster;

/**
 * This process's place in a job that {@code mpirun} or {@code srun} started. A process can join
 * once, and must use the job from the thread that joined.
 *
 * <pre>{@code
 * try (MpiJob job = MpiJob.join()) {
 *   Bco.on(file).option("strategy", "ring").run(job).ifPresent(result -> ...);
 * }
 * }</pre>
 */
public final class MpiJob implements AutoCloseable {
  private final Cluster cluster;
  private boolean failed;

  private MpiJob(Cluster cluster) {
    this.cluster = cluster;
  }

  public static MpiJob join() {
    return new MpiJob(
        LaunchedCluster.find()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "MPI needs bco-mpi and Open MPI's mpi.jar on the class path"))
            .join());
  }

  public int size() {
    return cluster.size();
  }

  /** Says whether this process is rank 0, which gets the results. */
  public boolean isRoot() {
    return cluster.isRoot();
  }

  /**
   * Waits for the other processes and leaves the job. If a search failed in this process it does
   * neither, since they would wait for ever; the launcher ends them when this process exits.
   */
  @Override
  public void close() {
    if (!failed) {
      cluster.close();
    }
  }

  Cluster cluster() {
    return cluster;
  }

  void noteFailure() {
    failed = true;
  }
}
