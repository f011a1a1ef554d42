package bco.cli.launch;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.parallel.measure.Host;
import bco.parallel.measure.ProcFile;
import bco.parallel.transport.TransportKind;
import java.util.Map;

/** What the environment says of how this process was started. */
public record Launch(Map<String, String> environment) {
  private static final int PARENT = 3;
  private static final int PROCESS_GROUP = 4;
  private static final double DEFAULT_SILENCE_NANOS = 30e9;

  /** Returns how many processes {@code mpirun} or {@code srun} started, or 0 if neither did. */
  public int launchedRanks() {
    if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
      return number("OMPI_COMM_WORLD_SIZE");
    }
    if (startedByHydra()) {
      return number("PMI_SIZE");
    }
    int stepTasks = number("SLURM_STEP_NUM_TASKS");
    return stepTasks > 0
            && (stepTasks > 1 || hasProcessManager())
            && !isTypedInAStep()
            && !isInBatchScript()
        ? stepTasks
        : 0;
  }

  /** MPICH's launcher, which runs as a step of its own in a Slurm job. */
  private boolean startedByHydra() {
    return environment.containsKey("MPI_LOCALNRANKS") && environment.containsKey("PMI_SIZE");
  }

  /**
   * Says whether a shell under {@code srun --pty} started this process. Steps started from there
   * inherit the shell's variables, but only a shell with job control gives a command a process
   * group of its own.
   */
  public boolean isTypedInAStep() {
    return environment.containsKey("SLURM_PTY_PORT")
        && number("SLURM_PROCID") == 0
        && ProcFile.number("self/stat", PROCESS_GROUP)
            != ProcFile.number(number("SLURM_TASK_PID") + "/stat", PROCESS_GROUP);
  }

  /**
   * A job that was submitted from a step has that step's variables, but Slurm's daemon tells by its
   * name.
   */
  private boolean isInBatchScript() {
    return ProcFile.text(ProcFile.number(number("SLURM_TASK_PID") + "/stat", PARENT) + "/cmdline")
        .contains(".batch]");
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
        environment.containsKey("OMPI_COMM_WORLD_RANK")
            ? "OMPI_COMM_WORLD_RANK"
            : startedByHydra() ? "PMI_RANK" : "SLURM_PROCID");
  }

  public boolean isDebugging() {
    return environment.containsKey("BCO_DEBUG");
  }

  public boolean inAllocation() {
    return environment.containsKey("SLURM_JOB_ID");
  }

  /**
   * Returns the tasks of the surrounding Slurm allocation; or 0 without one, or if it is on one
   * node and named no tasks.
   */
  public int allocatedRanks() {
    int nodes = number("SLURM_JOB_NUM_NODES");
    if (!inAllocation()) {
      return 0;
    }
    return environment.containsKey("SLURM_NTASKS")
        ? Math.max(number("SLURM_NTASKS"), nodes)
        : Math.max(nodes * number("SLURM_NTASKS_PER_NODE"), nodes > 1 ? nodes : 0);
  }

  /** Returns the ranks that can each have a core. */
  public int coresFor(TransportKind transport) {
    if (transport == TransportKind.MPI && allocatedRanks() > 0) {
      return allocatedRanks();
    }
    int cores = Host.current().coreCount();
    // Without cpusets a job sees the whole node.
    return number("SLURM_CPUS_ON_NODE") > 0 && allocatedRanks() == 0
        ? Math.min(cores, number("SLURM_CPUS_ON_NODE"))
        : cores;
  }

  /** Returns the ranks that a parallel run gets unless it asks for a number. */
  public int availableRanks(TransportKind transport) {
    if (transport == TransportKind.MPI && launchedRanks() > 0) {
      return launchedRanks();
    }
    return Math.max(
        transport == TransportKind.MPI && allocatedRanks() > 0 ? 1 : 2, coresFor(transport));
  }

  public TransportKind defaultTransport() {
    return launchedRanks() > 1 ? TransportKind.MPI : TransportKind.THREADS;
  }

  /**
   * Says whether one of the shipped job scripts started this process, in a job that named no tasks.
   */
  public boolean isUnsizedJob() {
    return environment.containsKey("BCO_QUEUED") && inAllocation() && allocatedRanks() == 0;
  }

  /** Returns how long a rank may give no sign of life; 0 is for ever. */
  long silenceNanos() {
    String name = "BCO_SILENCE";
    try {
      return (long)
          new Options(
                  environment.containsKey(name) ? Map.of(name, environment.get(name)) : Map.of())
              .nanos(name, 0, DEFAULT_SILENCE_NANOS);
    } catch (InputException e) {
      throw new InputException(String.valueOf(e.getMessage()).replace("--" + name, name));
    }
  }

  /** Returns the launcher that the {@code bco} script chose. */
  public String mpirun() {
    return environment.getOrDefault("BCO_CHOSEN_MPIRUN", "mpirun");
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
