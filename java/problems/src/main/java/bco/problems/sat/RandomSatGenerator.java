package bco.problems.sat;

import bco.kernel.Rng;
import bco.kernel.problem.Generator;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes uniform random k-SAT, or random k-SAT around a hidden model. */
final class RandomSatGenerator implements Generator {
  private static final int LONGEST_CLAUSE = 1000;

  /**
   * The ratios at which half of the uniform formulas are satisfiable, for k from 2; for k = 1, any
   * small one.
   */
  private static final double[] THRESHOLDS = {0.5, 1, 4.267, 9.931, 21.117, 43.37, 87.79};

  private enum Kind {
    PLANTED,
    UNIFORM
  }

  @Override
  public List<OptionHelp> options() {
    return List.of(
        new OptionHelp("variables", "N", "The number of variables (default 100)."),
        new OptionHelp("length", "K", "Literals in a clause (default 3)."),
        new OptionHelp(
            "clauses", "M", "The number of clauses (default: at the threshold of satisfiability)."),
        new OptionHelp("kind", "NAME", "planted (default), which is satisfiable, or uniform."));
  }

  @Override
  public String generate(Options options, Rng random, Writer out) throws IOException {
    int variables = options.integer("variables", 1, Formula.MAX_VARIABLES, 100);
    int length =
        options.integer("length", 1, Math.min(variables, LONGEST_CLAUSE), Math.min(3, variables));
    if (length > THRESHOLDS.length && !options.has("clauses")) {
      throw InputException.ofOption("length", "" + length + " needs --clauses");
    }
    double threshold = THRESHOLDS[Math.min(length, THRESHOLDS.length) - 1];
    int clauses =
        options.integer(
            "clauses",
            0,
            Formula.MAX_CLAUSES,
            (int) Math.min(Formula.MAX_CLAUSES, Math.round(threshold * variables)));
    boolean planted = options.choice("kind", Kind.PLANTED) == Kind.PLANTED;

    BitSet model = new BitSet();
    IntStream.rangeClosed(1, variables)
        .forEachOrdered(variable -> model.set(variable, random.nextInt(2) == 0));
    out.write("p cnf " + variables + " " + clauses + "\n");
    for (int written = 0; written < clauses; ) {
      int[] clause =
          IntStream.generate(() -> 1 + random.nextInt(variables))
              .distinct()
              .limit(length)
              .map(variable -> random.nextInt(2) == 0 ? variable : -variable)
              .toArray();
      long trueLiterals =
          Arrays.stream(clause)
              .filter(literal -> model.get(Math.abs(literal)) == (literal > 0))
              .count();
      if (!planted || keeps(trueLiterals, length)) {
        out.write(
            Arrays.stream(clause).mapToObj(literal -> literal + " ").collect(Collectors.joining())
                + "0\n");
        written++;
      }
    }
    return Words.count(clauses, "clause")
        + " on "
        + Words.count(variables, "variable")
        + (planted ? ", satisfiable" : ", not known to be satisfiable");
  }

  /** Refusing all-true clauses too keeps the signs from giving the model away . */
  private static boolean keeps(long trueLiterals, int length) {
    return trueLiterals > 0 && (trueLiterals < length || length == 1);
  }
}
