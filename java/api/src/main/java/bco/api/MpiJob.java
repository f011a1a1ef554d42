package bco.api;

import bco.parallel.transport.MpiService;
import bco.parallel.transport.ProcessGroup;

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
  private final ProcessGroup processes;
  private boolean failed;

  private MpiJob(ProcessGroup processes) {
    this.processes = processes;
  }

  /** Starts MPI in this process. Every process of the job must call it. */
  public static MpiJob join() {
    return new MpiJob(
        MpiService.find()
            .orElseThrow(() -> new IllegalStateException("MPI needs bco-mpi on the class path"))
            .join());
  }

  /** Returns the number of the job's processes. */
  public int size() {
    return processes.size();
  }

  /** Says whether this process is rank 0, which gets the results. */
  public boolean isRoot() {
    return processes.isRoot();
  }

  /**
   * Waits for the other processes and leaves the job. If a search failed in this process it does
   * neither, since they would wait for ever; the launcher ends them when this process exits.
   */
  @Override
  public void close() {
    if (!failed) {
      processes.close();
    }
  }

  ProcessGroup processes() {
    return processes;
  }

  void noteFailure() {
    failed = true;
  }
}
