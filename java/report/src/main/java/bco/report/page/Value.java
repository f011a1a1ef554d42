package bco.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.DoubleFunction;

/**
 * One entry of a table.
 *
 * @param shown what readers see
 * @param raw what CSV gets: numbers in full, and empty where there is none
 */
public record Value(String shown, String raw, boolean numeric) {
  /** Stands where a figure does not exist. */
  public static final Value NONE = new Value("–", "", true);

  public static Value text(String text) {
    return new Value(text, text, false);
  }

  public static Value whole(long number) {
    return new Value(Long.toString(number), Long.toString(number), true);
  }

  public static Value exact(BigDecimal number) {
    return new Value(number.toPlainString(), number.toPlainString(), true);
  }

  public static Value digits(double number, int significant) {
    return of(
        number,
        finite -> BigDecimal.valueOf(finite).round(new MathContext(significant)).toPlainString());
  }

  public static Value fixed(double number, int decimals) {
    return of(
        number,
        finite ->
            BigDecimal.valueOf(finite).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
  }

  /** Shows three significant digits, and all of the whole part. */
  public static Value rounded(double number) {
    return of(
        number,
        finite ->
            Math.abs(finite) >= 1000
                ? Long.toString(Math.round(finite))
                : finite == 0
                    ? "0"
                    : new BigDecimal(String.format(Locale.ROOT, "%.2e", finite)).toPlainString());
  }

  public static Value probability(double p) {
    return of(p, finite -> finite < 0.001 ? "< 0.001" : fixed(finite, 3).shown());
  }

  private static Value of(double number, DoubleFunction<String> format) {
    if (!Double.isFinite(number)) {
      return number == Double.POSITIVE_INFINITY ? new Value("∞", "Inf", true) : NONE;
    }
    return new Value(
        format.apply(number),
        BigDecimal.valueOf(number).round(new MathContext(12)).stripTrailingZeros().toString(),
        true);
  }

  /** Returns words in place of a number, such as "not reached". */
  public static Value instead(String words) {
    return new Value(words, words, true);
  }
}
