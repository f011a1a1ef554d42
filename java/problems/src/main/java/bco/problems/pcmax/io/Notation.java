package bco.problems.pcmax.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.input.DecimalMark;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.agrona.collections.IntArrayList;

/**
 * A file of bare numbers, rewritten line for line so that it has no commas or quotes. Commas may
 * have separated numbers, or marked fractions or thousands.
 *
 * @param commasWereMarks whether they were taken for part of the numbers, with nothing to prove it
 */
record Notation(Source source, boolean commasWereMarks) {
  private static final Pattern NUMERIC_LINE = Pattern.compile("[\\s\\u00a0\",;]*[-+]?\\.?\\d[^#]*");
  private static final Pattern BLANK_ROW = Pattern.compile("[\\s\",;]*");
  private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0\";]+");

  /**
   * {@code fitsAHeader} says whether a rewriting has just the numbers that its header announces.
   */
  static Notation of(Source file, Options options, Predicate<Source> fitsAHeader) {
    if (!file.contains(',')
        && !file.contains('"')
        && !file.contains(';')
        && !options.has("decimal")) {
      return new Notation(file, false);
    }
    List<String> lines =
        file.text().lines().map(line -> BLANK_ROW.matcher(line).matches() ? "" : line).toList();
    List<String> words = new ArrayList<>();
    IntArrayList lineOfWord = new IntArrayList();
    for (int line = 0; line < lines.size(); line++) {
      Matcher numeric = NUMERIC_LINE.matcher(lines.get(line));
      for (Matcher word = WORD.matcher(numeric.lookingAt() ? numeric.group() : ""); word.find(); ) {
        words.add(word.group());
        lineOfWord.addInt(line + 1);
      }
    }
    boolean semicolons =
        lineOfWord.stream().distinct().anyMatch(line -> lines.get(line - 1).matches("[^#]*;.*"));
    boolean hasCommas = words.stream().anyMatch(word -> word.contains(","));
    if (hasCommas && !semicolons && !options.has("decimal")) {
      Source separated = rewritten(file, lines, word -> word.replace(',', ' '));
      boolean mustSeparate =
          words.stream()
              .anyMatch(
                  word ->
                      word.contains(",")
                          && (word.startsWith(",")
                              || word.endsWith(",")
                              || !DecimalMark.isNumber(word)));
      if (mustSeparate || words.size() == 1 || fitsAHeader.test(separated)) {
        return new Notation(separated, false);
      }
    }
    DecimalMark mark =
        DecimalMark.of(
            words, semicolons, options, word -> file.name() + ":" + lineOfWord.getInt(word) + ": ");
    // A number in the other way of writing must not pass as one in this.
    UnaryOperator<String> plainly =
        word ->
            mark.parse(word)
                .map(BigDecimal::toString)
                .orElse(DecimalMark.isNumber(word) ? "\"" + word + "\"" : word);
    return new Notation(
        rewritten(file, lines, plainly), hasCommas && !semicolons && !options.has("decimal"));
  }

  private static Source rewritten(Source file, List<String> lines, UnaryOperator<String> rewrite) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      Matcher numeric = NUMERIC_LINE.matcher(line);
      text.append(
              numeric.lookingAt()
                  ? WORD.matcher(numeric.group())
                      .results()
                      .map(word -> rewrite.apply(word.group()))
                      .collect(Collectors.joining(" "))
                  : line)
          .append('\n');
    }
    return new Source(file.name(), text.toString().getBytes(UTF_8));
  }
}
