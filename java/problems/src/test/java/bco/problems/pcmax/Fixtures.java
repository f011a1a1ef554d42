package bco.problems.pcmax;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** Instances and searches for the tests of this package. */
final class Fixtures {
  private Fixtures() {}

  /** Returns a benchmark file, or skips the test where the benchmark data is absent. */
  static Path shared(String name) {
    Path data = Path.of(System.getProperty("bco.root"), "..", "shared", "data");
    assumeTrue(Files.isDirectory(data), "the benchmark data is not beside the checkout");
    return data.resolve(name);
  }

  static Source source(String text) {
    return new Source("f", text.getBytes(UTF_8));
  }

  static Workload read(Source source, Consumer<String> warnings) {
    return InstanceReader.read(
        source,
        InstanceReader.detectFormat(source).orElse("plain"),
        new Options(Map.of()),
        warnings);
  }

  /** Small instances of every awkward kind: zeros, ties, huge and wildly different lengths. */
  static Workload randomWorkload(Rng random, int mostTasks, int mostMachines) {
    long longest = new long[] {1, 5, 100, 3000, 100_000, 1_000_000_000_000L}[random.nextInt(6)];
    long shortest = random.nextInt(2) == 0 ? 0 : random.nextLong(longest);
    boolean skewed = random.nextInt(4) == 0;
    long[] lengths = new long[random.nextInt(mostTasks + 1)];
    Arrays.setAll(
        lengths,
        task ->
            (shortest + random.nextLong(longest - shortest + 1))
                >> (skewed ? random.nextInt(12) : 0));
    return new Workload(1 + random.nextInt(mostMachines), lengths);
  }

  /** Searches, and returns the makespan after the checker has confirmed it. */
  static long solve(
      Instance instance, Algorithm algorithm, ColonySettings settings, StopRules rules, long seed) {
    return solve(instance, algorithm, settings, new Budget(rules, Clock.system()), seed);
  }

  static long solve(
      Instance instance, Algorithm algorithm, ColonySettings settings, Budget budget, long seed) {
    Colony colony = Colony.of(algorithm, settings, budget, Rng.of(seed, 0), cost -> {});
    while (budget.stopReason() == null) {
      colony.iterate();
    }
    assertThat(instance.check(colony.best().solution())).isEqualTo(colony.best().cost());
    return colony.best().cost();
  }
}
