package bco.kernel.problem;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Numbers in the spellings that spreadsheets and scripts produce. */
final class Numerals {
  /** A comma before exactly three digits may separate thousands, so it is no decimal comma. */
  private static final Pattern DECIMAL =
      Pattern.compile(
          "(?![+-]?[1-9]\\d{0,2},\\d{3}$)[+-]?(\\d{1,40}(\\.\\d{0,40}|,\\d{1,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

  private Numerals() {}

  static Optional<BigDecimal> decimal(String text) {
    return DECIMAL.matcher(text).matches()
        ? Optional.of(new BigDecimal(text.replace(',', '.')))
        : Optional.empty();
  }

  static OptionalLong whole(String text) {
    try {
      return decimal(text)
          .map(value -> OptionalLong.of(value.longValueExact()))
          .orElse(OptionalLong.empty());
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
