package bco.cli.launch;

import bco.parallel.measure.Host;
import bco.parallel.transport.TransportKind;
import java.util.Map;

/** What the environment says of how this process was started. */
public record Launch(Map<String, String> environment) {
  /** Returns how many processes {@code mpirun} or {@code srun} started, or 0 if neither did. */
  public int launchedRanks() {
    // An interactive step is one shell, whatever its size.
    boolean jobStep =
        environment.containsKey("SLURM_STEP_NUM_TASKS")
            && !environment.containsKey("SLURM_PTY_PORT");
    int stepTasks = jobStep ? number("SLURM_STEP_NUM_TASKS") : 0;
    if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
      return number("OMPI_COMM_WORLD_SIZE");
    }
    return stepTasks > 1 || hasProcessManager() ? stepTasks : 0;
  }

  /** Says whether the launcher gave MPI a way to find the other ranks. */
  boolean hasProcessManager() {
    return environment.containsKey("PMIX_RANK") || environment.containsKey("PMI_RANK");
  }

  /** Says whether this is the process that prints, which is known even if MPI cannot start. */
  public boolean isFirst() {
    return launchedRanks() <= 1 || rank() == 0;
  }

  public int rank() {
    return number(
        environment.containsKey("OMPI_COMM_WORLD_RANK") ? "OMPI_COMM_WORLD_RANK" : "SLURM_PROCID");
  }

  public boolean isDebugging() {
    return environment.containsKey("BCO_DEBUG");
  }

  public boolean inAllocation() {
    return environment.containsKey("SLURM_JOB_ID");
  }

  /** Returns the tasks of the surrounding Slurm allocation, or 0. */
  int allocatedRanks() {
    return inAllocation() ? Math.max(number("SLURM_NTASKS"), number("SLURM_JOB_NUM_NODES")) : 0;
  }

  /** Returns the ranks that a parallel run gets unless it asks for a number. */
  public int availableRanks(TransportKind transport) {
    if (launchedRanks() > 0 && transport == TransportKind.MPI) {
      return launchedRanks();
    }
    return transport == TransportKind.MPI && allocatedRanks() > 0
        ? allocatedRanks()
        : Math.max(2, Host.current().coreCount());
  }

  public TransportKind defaultTransport() {
    return launchedRanks() > 1 ? TransportKind.MPI : TransportKind.THREADS;
  }

  /** The launcher script looks, because Java cannot tell this of standard error. */
  public boolean errorsGoToTerminal() {
    return "1".equals(environment.get("BCO_TERMINAL"));
  }

  private int number(String variable) {
    String value = environment.getOrDefault(variable, "");
    return value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
  }
}
