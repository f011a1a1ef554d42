package bco.cli.launch;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import bco.parallel.transport.MpiService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts bco again as the ranks of an MPI job, on this machine or in the Slurm allocation. */
public final class MpiLauncher {
  private final Launch launch;

  public MpiLauncher(Launch launch) {
    this.launch = launch;
  }

  public static MpiService requireTransport() {
    return MpiService.find()
        .orElseThrow(
            () ->
                new InputException(
                    "this bco finds no Java bindings of Open MPI; 'bco doctor' says how to get them"));
  }

  public ProcessBuilder prepare(int ranks, List<String> args, ControlPipe pipe) {
    requireTransport();
    List<String> command = new ArrayList<>();
    // In a session of its own the launcher misses Ctrl-C, at which it would kill the ranks. A batch
    // job has no Ctrl-C, and Slurm may track its processes by their group.
    if (!launch.inAllocation() || launch.errorsGoToTerminal()) {
      Programs.find("setsid", launch.environment())
          .ifPresent(setsid -> command.add(setsid.toString()));
    }
    command.addAll(launcherCommand(ranks));
    // The script, never java itself: mpirun rewrites the arguments of a program with that name.
    command.add(Programs.bco().toString());
    command.add(pipe.argument());
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(launch.environment());
    return builder;
  }

  private List<String> launcherCommand(int ranks) {
    if (launch.allocatedRanks() > 0 && ranks > launch.allocatedRanks()) {
      throw new InputException(
          ranks
              + " ranks do not fit this Slurm allocation of "
              + Words.count(launch.allocatedRanks(), "task")
              + "; raise --ntasks");
    }
    String name = launch.environment().getOrDefault("BCO_LAUNCHER", "mpirun");
    return switch (name) {
      case "mpirun" -> mpirun(ranks);
      case "srun" ->
          List.of(
              program(name),
              "--ntasks=" + ranks,
              "--mpi=" + launch.environment().getOrDefault("SLURM_MPI_TYPE", "pmix"),
              "--cpu-bind=cores",
              "--input=0",
              "--kill-on-bad-exit=1");
      default ->
          throw new InputException("BCO_LAUNCHER must be mpirun or srun, not " + Words.quote(name));
    };
  }

  private List<String> mpirun(int ranks) {
    List<String> command =
        new ArrayList<>(List.of(program("mpirun"), "-n", Integer.toString(ranks)));

    if (Programs.runningAsRoot()
        && !Stream.of("OMPI_ALLOW_RUN_AS_ROOT", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM")
            .allMatch(name -> "1".equals(launch.environment().get(name)))) {
      throw new InputException(
          "mpirun refuses to run as root; use another user, or set OMPI_ALLOW_RUN_AS_ROOT=1 and OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1");
    }
    boolean crowded = !launch.inAllocation() && ranks > Host.current().coreCount();
    if (crowded) {
      command.add("--oversubscribe");
    }
    // Open MPI's default binding changes between 2 and 3 ranks, which bends speedup curves.
    if (!launch.environment().containsKey("OMPI_MCA_hwloc_base_binding_policy")) {
      command.addAll(
          List.of("--map-by", "slot", "--bind-to", crowded ? "none" : "core:overload-allowed"));
    }
    return command;
  }

  private String program(String name) {
    return Programs.find(name, launch.environment())
        .orElseThrow(
            () ->
                new InputException(
                    name + " is not on the PATH; load your MPI module, or see 'bco doctor'"))
        .toString();
  }
}
