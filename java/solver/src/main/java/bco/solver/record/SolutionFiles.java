package bco.solver.record;

import bco.kernel.Objective;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import java.util.List;

/** Reads what {@code solve} wrote: a problem's own solution file, or run records. */
public final class SolutionFiles {
  private SolutionFiles() {}

  public static List<StatedSolution> read(Source source, Instance instance) {
    return RecordedSolutions.areIn(source)
        ? RecordedSolutions.read(source, instance)
        : List.of(instance.readSolution(source));
  }

  /**
   * Returns a solution's cost.
   *
   * @throws InvalidSolutionException if it is no solution, or has another value than it claims
   */
  public static long check(StatedSolution stated, Instance instance) {
    Objective objective = instance.objective();
    long cost = instance.check(stated.solution());
    long claimed = stated.claimedCost().orElse(cost);
    if (!objective.agree(cost, claimed)) {
      throw new InvalidSolutionException(
          "the file claims "
              + objective.name()
              + " "
              + objective.show(claimed)
              + ", but it is "
              + objective.show(cost));
    }
    return cost;
  }
}
