package bco.kernel.problem;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Whole numbers in the spellings that spreadsheets and scripts produce. */
final class WholeNumbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,3})?");

  private WholeNumbers() {}

  static Optional<BigDecimal> decimal(String text) {
    return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
  }

  static OptionalLong parse(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(new BigDecimal(text).longValueExact());
    } catch (ArithmeticException fractionOrTooLarge) {
      return OptionalLong.empty();
    }
  }

  static String range(long min, long max) {
    if (max >= Long.MAX_VALUE - 1) {
      return min <= Long.MIN_VALUE + 1 ? "" : " from " + min;
    }
    return " from " + min + " to " + max;
  }
}
