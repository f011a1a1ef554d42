package bco.problems.sat;

import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.IntArrayList;

/** Reads DIMACS CNF. */
final class DimacsReader {
  private DimacsReader() {}

  static Formula read(Source source, Consumer<String> warnings) {
    Tokens tokens = atHeader(source);
    for (String word : List.of("p", "cnf")) {
      if (!tokens.peek().equalsIgnoreCase(word)) {
        throw tokens.expected("the header 'p cnf VARIABLES CLAUSES'");
      }
      tokens.next();
    }
    int variables = (int) tokens.nextNumber("the number of variables", 0, Formula.MAX_VARIABLES);
    int announced = (int) tokens.nextNumber("the number of clauses", 0, Formula.MAX_CLAUSES);
    IntArrayList literals = new IntArrayList();
    int clauses = 0;
    boolean open = false;
    // SATLIB ends its files with "%" and a stray 0.
    for (skipComments(tokens);
        tokens.hasNext() && !tokens.nextStartsWith('%');
        skipComments(tokens)) {
      int literal =
          (int) tokens.nextNumber("a literal, or the 0 that ends a clause", -variables, variables);
      if (clauses >= announced && literal == 0 && !open) {
        warnings.accept(tokens.locate("ignored a 0 after the last clause"));
        continue;
      }
      literals.addInt(literal);
      open = literal != 0;
      clauses += open ? 0 : 1;
    }
    if (open && clauses + 1 >= announced) {
      warnings.accept(
          tokens.locate(
              "the last clause has no closing 0; if the file was cut short, it lacks literals"));
      literals.addInt(0);
      clauses++;
    } else if (clauses < announced) {
      // A model of part of a formula is no model of the formula.
      throw tokens.error(
          "expected "
              + Words.count(announced, "clause")
              + ", as the header says, found "
              + clauses
              + (open ? " and the start of another" : ""));
    }
    if (clauses > announced) {
      warnings.accept(
          tokens.locate(
              "the header announces "
                  + Words.count(announced, "clause")
                  + ", but there are "
                  + clauses
                  + "; all are used"));
    }
    return new Formula(variables, clauses, literals.toIntArray());
  }

  private static Tokens atHeader(Source source) {
    Tokens tokens = source.tokens();
    tokens.skipTitleAbove("(?i)[pc]");
    skipComments(tokens);
    return tokens;
  }

  static void skipComments(Tokens tokens) {
    while (tokens.nextStartsWith('c') || tokens.nextStartsWith('C')) {
      tokens.skipLine();
    }
  }
}
