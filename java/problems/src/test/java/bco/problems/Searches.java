package bco.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.ConstructiveBee;
import bco.kernel.Rng;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.Colony;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Detection;
import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the tests of all problems share. */
public final class Searches {
  private Searches() {}

  /** Returns a benchmark file, or skips the test where the benchmark data is absent. */
  public static Path shared(String name) {
    Path data = Path.of(System.getProperty("bco.root"), "..", "shared", "data");
    assumeTrue(Files.isDirectory(data), "the benchmark data is not beside the checkout");
    return data.resolve(name);
  }

  public static Instance read(Problem problem, Source source) {
    return problem.read(
        new Input(
            source,
            problem
                .detect(source, new Options(Map.of()))
                .map(Detection::format)
                .orElse(problem.formats().get(0)),
            new Options(Map.of()),
            warning -> {}));
  }

  /** Reads a text in which bars stand for line ends. */
  public static Instance read(Problem problem, String text) {
    return read(problem, new Source("f", text.replace('|', '\n').getBytes(UTF_8)));
  }

  public static Instance generate(Problem problem, Map<String, String> options, long seed)
      throws IOException {
    StringWriter text = new StringWriter();
    problem.generator().orElseThrow().generate(new Options(options), Rng.of(seed, 0), text);
    return read(problem, text.toString());
  }

  /** Runs an algorithm with its defaults, up to a target or so many moves. */
  public static long solve(
      Instance instance, String algorithm, Map<String, String> options, long target, long moves) {
    Method method = instance.method(algorithm, new Options(options));
    return solve(
        instance,
        method.algorithm(),
        method.defaults(),
        StopRules.NONE.withTarget(target).withMoves(moves),
        1);
  }

  /** Returns the records of the solutions that a lone bee builds, an iteration each. */
  public static <B extends ConstructiveBee<B>> List<List<Integer>> built(
      Instance instance, Algorithm.Constructive<B> algorithm, int count) {
    List<List<Integer>> solutions = new ArrayList<>();
    List<B> bees = new ArrayList<>();
    Algorithm watched =
        new Algorithm.Constructive<B>(
            algorithm.solutionLength(),
            algorithm.components(),
            hive -> {
              bees.addAll(algorithm.bees().create(hive));
              return bees;
            });
    Colony colony =
        Colony.of(
            watched,
            ColonySettings.LONE_BEE,
            new Budget(StopRules.NONE, Clock.system()),
            Rng.of(1, 0),
            cost -> {});
    int[] solution = new int[algorithm.solutionLength()];
    for (int iteration = 0; iteration < count; iteration++) {
      colony.iterate();
      bees.get(0).writeSolution(solution);
      solutions.add(Arrays.stream(instance.toRecord(solution)).boxed().toList());
    }
    return solutions;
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
