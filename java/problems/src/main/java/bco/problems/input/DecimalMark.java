package bco.problems.input;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** What a file writes before a fraction. The other of the two may separate thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char mark;
  private final Pattern form;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    form =
        Pattern.compile(
            "[+-]?(([1-9]\\d{0,2}(["
                + thousands
                + " '\\u00a0\\u202f]\\d{3}){1,9}|\\d{1,40})(["
                + mark
                + "]\\d{0,40})?|["
                + mark
                + "]\\d{1,40})([eE][+-]?\\d{1,3})?");
  }

  /** Says whether a word is a number in either way of writing. */
  public static boolean isNumber(String word) {
    return POINT.form.matcher(word).matches() || COMMA.form.matcher(word).matches();
  }

  /**
   * Returns the mark that {@code --decimal} names or the numbers show. One like 1.234 shows none:
   * it is then read by the custom of files with semicolons, or of those without, or else refused.
   *
   * @param place names the file and the line of a word, by its index
   */
  public static DecimalMark of(
      List<String> words, boolean semicolons, Options options, IntFunction<String> place) {
    if (options.has("decimal")) {
      return options.choice("decimal", POINT);
    }
    DecimalMark customary = semicolons ? COMMA : POINT;
    int doubtful = -1;
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      boolean withPoint = POINT.form.matcher(word).matches();
      if (withPoint != COMMA.form.matcher(word).matches()) {
        return withPoint ? POINT : COMMA;
      }
      if (doubtful < 0 && EITHER.matcher(word).matches() && word.indexOf(customary.mark) < 0) {
        doubtful = at;
      }
    }
    if (doubtful >= 0) {
      throw new InputException(
          place.apply(doubtful)
              + Words.quote(words.get(doubtful))
              + " may have a fraction or thousands; say which with --decimal point or --decimal comma");
    }
    return customary;
  }

  public Optional<BigDecimal> parse(String word) {
    return form.matcher(word).matches()
        ? Optional.of(
            new BigDecimal(word.replaceAll("[^\\d+eE" + mark + "-]", "").replace(mark, '.')))
        : Optional.empty();
  }
}
