package bco.problems.sat;

import bco.kernel.problem.InputException;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Tokens;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;

/**
 * Assignments as signed literals, and as the {@code s} and {@code v} lines of the SAT Competition.
 */
final class ModelFile {
  private static final int VERSION = 1;
  private static final int LITERALS_A_LINE = 8;
  private static final Pattern TITLE =
      Pattern.compile(
          "(?m)^c bco assignment (\\d{1,9}) false-clauses (\\d{1,18})(?: interrupted)?\\s*$");

  private ModelFile() {}

  static int[] literalsOf(Formula formula, int[] bits) {
    return IntStream.rangeClosed(1, formula.variables())
        .map(variable -> ((bits[variable >>> 5] >>> variable) & 1) == 1 ? variable : -variable)
        .toArray();
  }

  static int[] bitsOf(Formula formula, int[] literals) {
    int[] bits = new int[formula.solutionLength()];
    BitSet assigned = new BitSet();
    for (int literal : literals) {
      int variable = Math.abs(literal);
      if (variable < 1 || variable > formula.variables() || assigned.get(variable)) {
        throw new InvalidSolutionException(
            variable >= 1 && assigned.get(variable)
                ? "variable " + variable + " is assigned twice"
                : "the formula has no literal " + literal);
      }
      assigned.set(variable);
      bits[variable >>> 5] |= (literal > 0 ? 1 : 0) << variable;
    }
    if (assigned.nextClearBit(1) <= formula.variables()) {
      throw new InvalidSolutionException("variable " + assigned.nextClearBit(1) + " has no value");
    }
    return bits;
  }

  static void write(Formula formula, int[] bits, long falseClauses, boolean interrupted, Writer out)
      throws IOException {
    out.write(
        "c bco assignment "
            + VERSION
            + " false-clauses "
            + falseClauses
            + (interrupted ? " interrupted\n" : "\n")
            + statusLine(falseClauses));
    writeValues(formula, bits, out);
  }

  static String statusLine(long falseClauses) {
    return falseClauses == 0 ? "s SATISFIABLE\n" : "s UNKNOWN\n";
  }

  static void writeValues(Formula formula, int[] bits, Writer out) throws IOException {
    out.write("v");
    int written = 0;
    for (int literal : literalsOf(formula, bits)) {
      out.write(" " + literal + (++written % LITERALS_A_LINE == 0 ? "\nv" : ""));
    }
    out.write(" 0\n");
  }

  /** Reads our own file, any solver's competition output, or a bare list of literals. */
  static StatedSolution read(Formula formula, Source source) {
    OptionalLong claimed = OptionalLong.empty();
    Matcher title = TITLE.matcher(source.text());
    if (title.find()) {
      if (Integer.parseInt(title.group(1)) > VERSION) {
        throw new InputException(
            source.name() + ": assignment format " + title.group(1) + " needs a newer bco");
      }
      claimed = OptionalLong.of(Long.parseLong(title.group(2)));
    }
    Tokens tokens = source.tokens();
    IntArrayList literals = new IntArrayList();
    for (DimacsReader.skipComments(tokens); tokens.hasNext(); DimacsReader.skipComments(tokens)) {
      if (tokens.peek().equals("s")) {
        tokens.next();
        claimed = tokens.next().equals("SATISFIABLE") ? OptionalLong.of(0) : claimed;
      } else if (tokens.peek().equals("v") || tokens.peek().equals("0")) {
        tokens.next();
      } else {
        literals.addInt(
            (int) tokens.nextNumber("a literal", -Integer.MAX_VALUE, Integer.MAX_VALUE));
      }
    }
    return new StatedSolution(bitsOf(formula, literals.toIntArray()), claimed);
  }
}
