package bco.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.kernel.Algorithm;
import bco.kernel.Budget;
import bco.kernel.Clock;
import bco.kernel.Colony;
import bco.kernel.ColonySettings;
import bco.kernel.Rng;
import bco.kernel.StopRules;
import bco.kernel.problem.Instance;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the tests of all problems share. */
public final class Searches {
  private Searches() {}

  /** Returns a benchmark file, or skips the test where the benchmark data is absent. */
  public static Path shared(String name) {
    Path data = Path.of(System.getProperty("bco.root"), "..", "shared", "data");
    assumeTrue(Files.isDirectory(data), "the benchmark data is not beside the checkout");
    return data.resolve(name);
  }

  /** Searches, and returns the best cost after the checker has confirmed it. */
  public static long solve(
      Instance instance, Algorithm algorithm, ColonySettings settings, Budget budget, long seed) {
    Colony colony = Colony.of(algorithm, settings, budget, Rng.of(seed, 0), cost -> {});
    while (budget.stopReason() == null) {
      colony.iterate();
    }
    assertThat(instance.check(colony.best().solution())).isEqualTo(colony.best().cost());
    return colony.best().cost();
  }

  public static long solve(
      Instance instance, Algorithm algorithm, ColonySettings settings, StopRules rules, long seed) {
    return solve(instance, algorithm, settings, new Budget(rules, Clock.system()), seed);
  }
}
