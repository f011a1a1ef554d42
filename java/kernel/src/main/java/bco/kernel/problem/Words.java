package bco.kernel.problem;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Phrases for messages that quote what a user wrote. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;

  private Words() {}

  /** Quotes text, shortened and with control characters made visible. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Keeps text on one line, and keeps it from steering a terminal. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (Character.isISOControl(c)) {
                result.append(String.format("\\x%02x", c));
              } else {
                result.appendCodePoint(c);
              }
            });
    return result.toString();
  }

  /**
   * Returns "; did you mean ...?" with the known word nearest to a mistyped one, or "" if none is
   * near.
   */
  public static String suggestion(String mistyped, Collection<String> known) {
    String typed =
        mistyped.substring(0, Math.min(mistyped.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(word -> editDistance(typed, word)))
        .filter(word -> editDistance(typed, word) <= Math.max(2, typed.length() / 3))
        .map(word -> "; did you mean " + word + "?")
        .orElse("");
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int substituted = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(substituted, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[to.length()];
  }

  /** Shows a number without a needless fraction, and with an exponent only if it is extreme. */
  public static String number(double value) {
    return Math.abs(value) < 1e16
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Returns "1 task" or "2 tasks". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the name by which options and records know an enum constant. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
