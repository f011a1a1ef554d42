package bco.problems.sat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.ColonySettings;
import bco.kernel.Rng;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import org.agrona.collections.IntArrayList;

/** Formulas for the tests of this package. */
final class Formulas {
  private Formulas() {}

  static Source source(String text) {
    return new Source("f", text.replace('|', '\n').getBytes(UTF_8));
  }

  /** Has tautologies, repeated literals, empty clauses, unused variables and very long clauses. */
  static Formula random(Rng random) {
    int variables = 1 + random.nextInt(random.nextInt(2) == 0 ? 8 : 700);
    int clauses = random.nextInt(random.nextInt(4) == 0 ? 3000 : 40);
    IntArrayList literals = new IntArrayList();
    for (int clause = 0; clause < clauses; clause++) {
      boolean allPositive = random.nextInt(100) == 0;
      for (int left = allPositive ? 2000 : random.nextInt(6); left > 0; left--) {
        literals.addInt(
            (1 + random.nextInt(variables)) * (allPositive || random.nextInt(2) == 0 ? 1 : -1));
      }
      literals.addInt(0);
    }
    return new Formula(variables, clauses, literals.toIntArray());
  }

  /** Searches, has the checker confirm the result, and returns the spent budget. */
  static Budget solve(
      Instance instance, Method method, ColonySettings settings, long flips, long seed) {
    Budget budget =
        new Budget(
            StopRules.NONE.withMoves(flips).withBound(instance.lowerBound()), Clock.system());
    Searches.solve(instance, method.algorithm(), settings, budget, seed);
    return budget;
  }
}
