package bco.cli.launch;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.transport.MpiService;
import bco.parallel.transport.TransportKind;
import bco.study.process.ProcessResult;
import bco.study.slurm.SlurmEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts bco again as the ranks of an MPI job, on this machine or in the Slurm allocation. */
public final class MpiLauncher {
  private static final String OPEN_MPI_4_BINDING = "OMPI_MCA_hwloc_base_binding_policy";
  private static final String OPEN_MPI_5_BINDING = "PRTE_MCA_hwloc_default_binding_policy";
  private static final List<String> OWN_BINDINGS =
      List.of(OPEN_MPI_4_BINDING, OPEN_MPI_5_BINDING, "HYDRA_BINDING", "SLURM_CPU_BIND");
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Launch launch;
  private final Map<String, String> environment;

  public MpiLauncher(Launch launch) {
    this.launch = launch;
    environment = SlurmEnvironment.forStep(launch.environment());
    if (environment.containsKey(OPEN_MPI_4_BINDING)) {
      environment.putIfAbsent(OPEN_MPI_5_BINDING, environment.get(OPEN_MPI_4_BINDING));
    }
  }

  public static MpiService requireTransport() {
    MpiService service =
        MpiService.find()
            .orElseThrow(() -> new InputException("this bco lacks its MPI transport, bco-mpi"));
    service.prepare();
    return service;
  }

  public ProcessBuilder prepare(int ranks, List<String> args, ControlPipe pipe)
      throws IOException, InterruptedException {
    // Refuses a bad setting before any rank would.
    launch.silenceNanos();
    List<String> command = new ArrayList<>();
    // In a session of its own the launcher misses Ctrl-C, at which it would kill the ranks. A batch
    // job has no Ctrl-C, and Slurm may track its processes by their group.
    if (!launch.inAllocation() || launch.errorsGoToTerminal()) {
      Programs.find("setsid", environment).ifPresent(setsid -> command.add(setsid.toString()));
    }
    command.addAll(launcherCommand(ranks));
    requireTransport();
    if (choice("BCO_BIND", "core", "none").equals("core")
        && !userBinds()
        && ranks <= launch.coresFor(TransportKind.MPI)) {
      command.add(Programs.pinToCore().toString());
    }
    // The script, never java itself: mpirun rewrites the arguments of a program with that name.
    command.add(Programs.bco().toString());
    command.add(pipe.argument());
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private List<String> launcherCommand(int ranks) throws IOException, InterruptedException {
    if (launch.allocatedRanks() > 0 && ranks > launch.allocatedRanks()) {
      throw new InputException(
          ranks
              + " ranks do not fit this Slurm allocation of "
              + Words.count(launch.allocatedRanks(), "task")
              + "; raise --ntasks");
    }
    if (choice("BCO_LAUNCHER", "mpirun", "srun").equals("srun")) {
      return srun(ranks);
    }
    List<String> command =
        new ArrayList<>(List.of(program(launch.mpirun()), "-n", Integer.toString(ranks)));
    if (!hasAnotherMpi()) {
      command.addAll(openMpiOptions());
    }
    return command;
  }

  private List<String> srun(int ranks) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(program("srun"), "--ntasks=" + ranks, "--input=0", "--kill-on-bad-exit=1"));
    if (!environment.containsKey("SLURM_MPI_TYPE")) {
      command.add(hasAnotherMpi() ? "--mpi=pmi2" : "--mpi=pmix");
    }
    if (!userBinds()) {
      command.add(
          choice("BCO_BIND", "core", "none").equals("core")
              ? "--cpu-bind=cores"
              : "--cpu-bind=none");
    }
    if (launch.inAllocation() && launch.allocatedRanks() == 0) {
      command.addAll(List.of("--cpus-per-task=1", "--overcommit"));
    }
    return command;
  }

  private List<String> openMpiOptions() {
    if (Programs.runningAsRoot()
        && !Stream.of("OMPI_ALLOW_RUN_AS_ROOT", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM")
            .allMatch(name -> "1".equals(environment.get(name)))) {
      throw new InputException(
          "mpirun refuses to run as root; use another user, or set OMPI_ALLOW_RUN_AS_ROOT=1 and OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1");
    }
    List<String> options = new ArrayList<>();
    if (launch.allocatedRanks() == 0) {
      options.add("--oversubscribe");
    }
    // Open MPI's own binding changes between 2 and 3 ranks, and ignores taskset and other jobs.
    if (!userBinds()) {
      options.addAll(List.of("--map-by", "slot", "--bind-to", "none"));
    }
    // Ranks that it starts through ssh inherit nothing.
    environment.keySet().stream()
        .filter(name -> name.matches("BCO_\\w+"))
        .sorted()
        .forEach(name -> options.addAll(List.of("-x", name)));
    return options;
  }

  /** Says whether there is an {@code mpirun} that is not Open MPI's. */
  private boolean hasAnotherMpi() throws IOException, InterruptedException {
    Optional<Path> mpirun = Programs.find(launch.mpirun(), environment);
    if (mpirun.isEmpty() || !environment.getOrDefault("BCO_CHOSEN_BINDINGS", "").isEmpty()) {
      return false;
    }
    ProcessResult version =
        ProcessResult.run(new ProcessBuilder(mpirun.get().toString(), "--version"), PATIENCE);
    return !(version.out() + version.err()).matches("(?s).*(Open MPI|OpenRTE|PRRTE|open-mpi).*");
  }

  private boolean userBinds() {
    return OWN_BINDINGS.stream().anyMatch(environment::containsKey);
  }

  private String choice(String variable, String usual, String other) {
    String value = environment.getOrDefault(variable, usual);
    if (!value.equals(usual) && !value.equals(other)) {
      throw new InputException(
          variable + " must be " + usual + " or " + other + ", not " + Words.quote(value));
    }
    return value;
  }

  private String program(String name) {
    return Programs.find(name, environment)
        .orElseThrow(
            () ->
                new InputException(
                    name + " is not on the PATH; load your MPI module, or see 'bco doctor'"))
        .toString();
  }
}
