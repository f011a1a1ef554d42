package bco.cli;

import bco.cli.launch.Launch;
import bco.kernel.problem.Words;
import bco.parallel.measure.ProcFile;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what in the user's surroundings changes how jobs run. */
final class Hazards {
  record Hazard(String part, String finding, String advice) {}

  private static final Pattern ADDRESS_SPACE = Pattern.compile("Max address space +(\\d+)");
  private static final double BUSY_SHARE = 0.75;

  private Hazards() {}

  static List<Hazard> in(Launch launch) {
    List<Hazard> found = new ArrayList<>();
    Matcher limit = ADDRESS_SPACE.matcher(ProcFile.text("self/limits"));
    if (limit.find()) {
      found.add(
          new Hazard(
              "Memory",
              String.format(
                  "ulimit -v allows %,d MB, of which the heap gets %,d",
                  Long.parseLong(limit.group(1)) >> 20, Runtime.getRuntime().maxMemory() >> 20),
              "The jobs of 'study submit' leave that limit behind; give sbatch --propagate=NONE for others."));
    }
    if (launch.environment().containsKey("SLURM_STEP_ID")) {
      found.add(
          new Hazard(
              "Step",
              "this is inside a step of job " + launch.environment().get("SLURM_JOB_ID"),
              "bco's ranks overlap that step, and 'study submit' leaves its variables behind."));
    }
    String defaults = settings(launch, "SBATCH_.*|SLURM_(CLUSTERS|HINT)");
    if (!defaults.isEmpty()) {
      found.add(
          new Hazard(
              "Defaults",
              defaults,
              "They beat the #SBATCH lines of your scripts. 'study submit' takes them only where its scripts are silent."));
    }
    String binding = settings(launch, "BCO_BIND|\\w+_binding_policy|HYDRA_BINDING");
    if (!binding.isEmpty()) {
      found.add(
          new Hazard(
              "Binding", binding, "This replaces bco's rule of one free core for each rank."));
    }
    String load = ProcFile.text("loadavg").replaceFirst("(?s) .*", "");
    long processors =
        ProcFile.text("stat").lines().filter(line -> line.matches("cpu\\d.*")).count();
    if (!load.isEmpty() && Double.parseDouble(load) > BUSY_SHARE * (double) processors + 1) {
      found.add(
          new Hazard(
              "Load",
              "this machine has a load of " + load + " on " + Words.count(processors, "processor"),
              "Runs that lose their cores to other work are marked, and give no speedup."));
    }
    return found;
  }

  private static String settings(Launch launch, String names) {
    return new TreeMap<>(launch.environment())
        .entrySet().stream()
            .filter(variable -> variable.getKey().matches(names))
            .map(Object::toString)
            .collect(Collectors.joining(", "));
  }
}
