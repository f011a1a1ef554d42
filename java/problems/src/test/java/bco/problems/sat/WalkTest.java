package bco.problems.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Rng;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
  private static long falseClauses(Formula formula, int[] bits) {
    return ModelChecker.falseClauses(formula.variables(), formula.literals(), bits);
  }

  @Property(seed = "1", tries = 300)
  void cachedCountsMatchARecountAfterFlipsAndCopies(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Formula formula = Formulas.random(random);
    Clauses clauses = new Clauses(formula);
    Walk[] walks = {new Walk(clauses), new Walk(clauses)};
    Arrays.stream(walks).forEach(walk -> walk.randomise(random));
    int[] bits = new int[formula.solutionLength()];
    for (int step = 0; step < 25; step++) {
      Walk walk = walks[step % 2];
      Walk other = walks[1 - step % 2];
      other.write(bits);
      switch (random.nextInt(3)) {
        case 0 -> walk.copyFrom(other);
        case 1 -> walk.read(bits);
        default -> FlipRule.RANDOM.flipMany(walk, 1 + random.nextInt(5), 0, random);
      }
      walk.write(bits);
      assertThat(walk.cost()).isEqualTo(falseClauses(formula, bits));

      int variable = 1 + random.nextInt(formula.variables());
      int[] flipped = bits.clone();
      flipped[variable / 32] ^= 1 << variable;
      assertThat(walk.breaksOf(2 * variable)).isEqualTo(broken(formula, bits, flipped));
    }
  }

  @Property(seed = "1", tries = 100)
  void everyAlgorithmReportsWhatTheCheckerCounts(@ForAll long seed) {
    Instance instance = new SatInstance(Formulas.random(Rng.of(seed, 0)));
    for (String name : new SatProblem().algorithms()) {
      Method method = instance.method(name, new Options(Map.of("moves", "7")));
      assertThat(Formulas.solve(instance, method, method.defaults(), 300, seed).moves())
          .isLessThanOrEqualTo(300);
    }
  }

  /** In "1 2 3" under all false, the variables break the given numbers of unit clauses. */
  @ParameterizedTest
  @CsvSource({
    "walksat,1,1,2, 5,5,2",
    "walksat,0,0,1, 1,1,0",
    "rand,0,1,2, 1,1,1",
    "probsat,0,1,2, 1,0.19211,0.07319"
  })
  void rulesChooseWithTheirStatedChances(
      String name, int first, int second, int third, double a, double b, double c) {
    Formula formula =
        DimacsReader.read(
            Formulas.source(
                "p cnf 3 "
                    + (1 + first + second + third)
                    + " 1 2 3 0"
                    + " -1 0".repeat(first)
                    + " -2 0".repeat(second)
                    + " -3 0".repeat(third)),
            warning -> {});
    Clauses clauses = new Clauses(formula);
    Walk walk = new Walk(clauses);
    Rng random = Rng.of(1, 0);
    walk.randomise(random);
    walk.read(new int[1]);
    FlipRule rule =
        name.equals("walksat")
            ? FlipRule.WALKSAT
            : name.equals("rand") ? FlipRule.RANDOM : new ProbabilityRule(clauses);
    double[] shares = new double[3];
    for (int i = 0; i < 200_000; i++) {
      shares[rule.choose(walk, 0, 3, (int) random.nextLong()) / 2 - 1] += 1 / 200_000.0;
    }
    assertThat(shares)
        .containsExactly(
            DoubleStream.of(a, b, c).map(weight -> weight / (a + b + c)).toArray(), within(0.005));
  }

  private static int broken(Formula formula, int[] before, int[] after) {
    int broken = 0;
    for (int from = 0, to = 1; to <= formula.literals().length; to++) {
      if (formula.literals()[to - 1] == 0) {
        Formula clause =
            new Formula(formula.variables(), 1, Arrays.copyOfRange(formula.literals(), from, to));
        broken += falseClauses(clause, after) > falseClauses(clause, before) ? 1 : 0;
        from = to;
      }
    }
    return broken;
  }
}
