package bco.study.slurm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The variables by which Slurm's commands would take orders from somewhere else than bco. */
public final class SlurmEnvironment {
  /** What a step tells its own tasks, and would mislead the tasks of another. */
  private static final Pattern OF_A_STEP =
      Pattern.compile(
          "PMI_.*|PMIX_(?!MCA_|(INSTALL_)?PREFIX).*|OMPI_COMM_WORLD_.*|MPI_LOCAL.*|SLURM_(STEP|PTY_|SRUN_COMM|PMIXP_|PMIX_MAPPING|PMI2_|CPU_BIND|MEM_BIND|MPI_TYPE).*");

  /** What a job tells its processes, which are all of Slurm's but a few settings. */
  private static final Pattern OF_A_JOB =
      Pattern.compile("SLURM_(?!CONF|CLUSTERS|JWT|MPI_TYPE|PMIX_DIRECT).*|SRUN_.*");

  /** The variables for which sbatch's option is not simply the name in lower case. */
  private static final Map<String, String> OPTIONS =
      Map.of(
          "SBATCH_TIMELIMIT",
          "time",
          "SBATCH_ARRAY_INX",
          "array",
          "SBATCH_REQ_SWITCH",
          "switches",
          "SBATCH_WAIT4SWITCH",
          "switches",
          "SBATCH_BURST_BUFFER",
          "bb",
          "SBATCH_CPU_FREQ_REQ",
          "cpu-freq",
          "SLURM_HINT",
          "hint",
          "SLURM_CLUSTERS",
          "clusters");

  private static final Set<String> ALWAYS_OURS = Set.of("array", "error", "wait");

  private SlurmEnvironment() {}

  /** Returns the environment for {@code mpirun} or {@code srun}. */
  public static Map<String, String> forStep(Map<String, String> inherited) {
    Map<String, String> environment = withoutStep(inherited);
    if (inherited.containsKey("SLURM_JOB_ID")) {
      // A job that was submitted with --export=NONE passes that on to its steps.
      environment.put("SLURM_EXPORT_ENV", "ALL");
      // A step gets the job's memory anyway, and these may be those of the job that submitted it.
      environment.keySet().removeIf(name -> name.startsWith("SLURM_MEM_PER_"));
      if (inherited.containsKey("SLURM_STEP_ID")) {
        // The surrounding step holds the job's processors.
        environment.put("SLURM_OVERLAP", "1");
      }
    }
    return environment;
  }

  /**
   * Returns the environment for {@code sbatch}, {@code squeue} and their kin. A job chooses its JDK
   * and MPI anew.
   */
  public static Map<String, String> forCommand(Map<String, String> inherited) {
    Map<String, String> environment = withoutStep(inherited);
    boolean inJob = inherited.containsKey("SLURM_JOB_ID");
    environment
        .keySet()
        .removeIf(
            name ->
                name.matches("(SQUEUE|SCANCEL|BCO_CHOSEN)_.*|BCO_(TERMINAL|QUEUED)")
                    || (inJob && OF_A_JOB.matcher(name).matches()));
    return environment;
  }

  /** Returns the variables that would beat a script's {@code #SBATCH} lines. */
  public static List<String> overriding(String script, Map<String, String> environment) {
    Set<String> stated = new HashSet<>(ALWAYS_OURS);
    Directives.of(script).keySet().forEach(option -> stated.add(familyOf(option)));
    return environment.keySet().stream()
        .filter(name -> stated.contains(familyOf(optionOf(name))))
        .sorted()
        .toList();
  }

  /** Returns what the variables make of an option that a script leaves out. */
  static Optional<String> defaultOf(String option, Map<String, String> environment) {
    return environment.entrySet().stream()
        .filter(
            variable ->
                optionOf(variable.getKey()).equals(option) && !variable.getValue().isEmpty())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Map<String, String> withoutStep(Map<String, String> inherited) {
    Map<String, String> environment = new HashMap<>(inherited);
    // Outside a step, SLURM_MPI_TYPE and SLURM_CPU_BIND are the user's own.
    boolean inStep = inherited.containsKey("SLURM_STEP_ID");
    environment
        .keySet()
        .removeIf(
            name ->
                OF_A_STEP.matcher(name).matches()
                    && (inStep
                        || !name.matches("SLURM_(MPI_TYPE|CPU_BIND|MEM_BIND)")
                        || inherited.containsKey(name + "_LIST")));
    return environment;
  }

  private static String optionOf(String variable) {
    return OPTIONS.getOrDefault(
        variable,
        variable.startsWith("SBATCH_")
            ? variable.substring("SBATCH_".length()).toLowerCase(Locale.ROOT).replace('_', '-')
            : "");
  }

  /** Options that exclude each other count as one. */
  private static String familyOf(String option) {
    return option
        .replaceFirst("^mem-per-.*", "mem")
        .replaceFirst("^no-requeue$", "requeue")
        .replaceFirst("^hint$", "threads-per-core")
        .replaceFirst("^oversubscribe$", "exclusive");
  }
}
