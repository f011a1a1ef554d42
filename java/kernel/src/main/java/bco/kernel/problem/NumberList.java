package bco.kernel.problem;

import bco.kernel.Objective;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Solutions as bare numbers, for problems without a format of their own. */
final class NumberList {
  private static final int VERSION = 1;
  private static final int MOST_SHOWN = 300;
  private static final Pattern TITLE =
      Pattern.compile(
          "\\s*# bco solution (\\d{1,9}) .* (-?\\d{1,400}(?:\\.\\d{1,400})?)(?: interrupted)?[ \\t]*(\\R|$)");

  private NumberList() {}

  static List<String> lines(int[] numbers) {
    return lines(Arrays.stream(numbers).limit(MOST_SHOWN + 1).mapToObj(Integer::toString).toList());
  }

  static List<String> lines(List<String> numbers) {
    if (numbers.size() > MOST_SHOWN) {
      return List.of();
    }
    String joined = String.join(" ", numbers);
    return joined.isEmpty()
        ? List.of("The solution is empty.")
        : joined.replaceAll("(.{70}\\S*) ", "$1\n").lines().toList();
  }

  static void writeTitle(Instance instance, int[] solution, boolean interrupted, Writer out)
      throws IOException {
    Objective objective = instance.objective();
    out.write(
        "# bco solution "
            + VERSION
            + " "
            + Words.printable(objective.name())
            + " "
            + objective.show(instance.check(solution))
            + (interrupted ? " interrupted\n" : "\n"));
  }

  static void write(Instance instance, int[] solution, boolean interrupted, Writer out)
      throws IOException {
    writeTitle(instance, solution, interrupted, out);
    for (int number : instance.toRecord(solution)) {
      out.write(number + "\n");
    }
  }

  static OptionalLong claimIn(Source source, Objective objective) {
    Matcher title = TITLE.matcher(source.text());
    if (title.lookingAt()) {
      if (Integer.parseInt(title.group(1)) > VERSION) {
        throw new InputException(
            source.name() + ": solution format " + title.group(1) + " needs a newer bco");
      }
      return objective.costOf(new BigDecimal(title.group(2)));
    }
    return OptionalLong.empty();
  }

  static StatedSolution read(Instance instance, Source source) {
    OptionalLong claimed = claimIn(source, instance.objective());
    Tokens tokens = source.tokens();
    int[] numbers = new int[tokens.remaining()];
    Arrays.setAll(
        numbers,
        i -> tokens.nextInt("a number of the solution", Integer.MIN_VALUE, Integer.MAX_VALUE));
    return new StatedSolution(instance.fromRecord(numbers), claimed);
  }
}
