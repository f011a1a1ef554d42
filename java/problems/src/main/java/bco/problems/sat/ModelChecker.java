package bco.problems.sat;

import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Words;

/** The independent check of an assignment, against the clauses as they were read. */
final class ModelChecker {
  private ModelChecker() {}

  static long falseClauses(int variables, int[] literals, int[] bits) {
    if (bits.length != variables / 32 + 1) {
      throw new InvalidSolutionException(
          "the assignment is not for " + Words.count(variables, "variable"));
    }
    long falseClauses = 0;
    boolean satisfied = false;
    for (int literal : literals) {
      int variable = Math.abs(literal);
      if (literal == 0) {
        falseClauses += satisfied ? 0 : 1;
        satisfied = false;
      } else if ((((bits[variable / 32] >> (variable % 32)) & 1) == 1) == (literal > 0)) {
        satisfied = true;
      }
    }
    return falseClauses;
  }
}
