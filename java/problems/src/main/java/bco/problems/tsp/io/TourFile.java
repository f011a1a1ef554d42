package bco.problems.tsp.io;

import bco.kernel.Objective;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.input.TsplibHeader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** TSPLIB's {@code .tour} files. Ours give their format version and length in the comment. */
public final class TourFile {
  private static final int VERSION = 1;
  private static final Pattern COMMENT =
      Pattern.compile("bco tour (\\d{1,9}) length (\\d{1,18}(\\.\\d{1,18})?)");

  private TourFile() {}

  public static void write(
      String name, int[] numbers, String length, boolean interrupted, Writer out)
      throws IOException {
    out.write(
        "NAME : "
            + Words.printable(name.isEmpty() ? "bco" : name)
            + ".tour\nCOMMENT : bco tour "
            + VERSION
            + " length "
            + length
            + (interrupted ? " interrupted" : "")
            + "\nTYPE : TOUR\nDIMENSION : "
            + numbers.length
            + "\nTOUR_SECTION\n");
    for (int number : numbers) {
      out.write(number + "\n");
    }
    out.write("-1\nEOF\n");
  }

  /** Reads a tour file, or a bare list of cities. The solution has the file's numbers. */
  public static StatedSolution read(Source source, Objective objective) {
    Tokens tokens = source.tokens();
    OptionalLong claimed = OptionalLong.empty();
    if (TsplibHeader.begins(source)) {
      TsplibHeader header = new TsplibHeader(source, tokens, warning -> {});
      if (!header.nextSection().equals("TOUR_SECTION")) {
        throw tokens.error("expected a TOUR_SECTION, found none");
      }
      Matcher comment = COMMENT.matcher(header.text("COMMENT"));
      if (comment.lookingAt()) {
        if (Integer.parseInt(comment.group(1)) > VERSION) {
          throw new InputException(
              source.name() + ": tour format " + comment.group(1) + " needs a newer bco");
        }
        claimed = objective.costOf(new BigDecimal(comment.group(2)));
      }
    }
    IntStream.Builder numbers = IntStream.builder();
    while (tokens.hasNext() && !tokens.peek().equalsIgnoreCase("EOF")) {
      int number = tokens.nextInt("a city, or -1", -1, Integer.MAX_VALUE);
      if (number < 0) {
        break;
      }
      numbers.add(number);
    }
    return new StatedSolution(numbers.build().toArray(), claimed);
  }
}
