package bco.solver;

import bco.kernel.Incumbent;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Words;
import bco.solver.input.RunOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The solutions that a run has before it begins.
 *
 * @param files each option that gave one, with its file
 * @param sha256 a hash of those solutions
 * @param cost that of the best
 */
public record WarmStart(Map<String, String> files, String sha256, long cost) {
  public static final WarmStart NONE = new WarmStart(Map.of(), "", Incumbent.NONE);

  public boolean exists() {
    return cost != Incumbent.NONE;
  }

  WarmStart and(RunOption option, Path file, Incumbent solution) {
    if (!solution.exists()) {
      return this;
    }
    Map<String, String> more = new LinkedHashMap<>(files);
    more.put(Words.label(option), file.toString());
    long[] numbers = Arrays.stream(solution.solution()).asLongStream().toArray();
    return new WarmStart(
        more,
        Fingerprint.of(sha256 + Words.label(option), numbers).hex(),
        Math.min(cost, solution.cost()));
  }
}
