package bco.kernel.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as people write them: {@code 5s}, {@code 250ms}, {@code 1.5m}, or bare seconds. */
public final class Durations {
  private static final Pattern FORM =
      Pattern.compile("([\\d.,]+(?:[eE][+-]?\\d+)?)\\s*(ns|us|ms|s|m|min|h|)");
  private static final BigDecimal LONGEST = BigDecimal.valueOf(TimeUnit.DAYS.toNanos(365));

  private Durations() {}

  /** Returns the nanoseconds, or nothing unless the text is a duration from 0 to a year. */
  public static Optional<BigDecimal> parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    TimeUnit unit =
        switch (parts.group(2)) {
          case "ns" -> TimeUnit.NANOSECONDS;
          case "us" -> TimeUnit.MICROSECONDS;
          case "ms" -> TimeUnit.MILLISECONDS;
          case "m", "min" -> TimeUnit.MINUTES;
          case "h" -> TimeUnit.HOURS;
          default -> TimeUnit.SECONDS;
        };
    return Numerals.decimal(parts.group(1))
        .map(count -> count.multiply(BigDecimal.valueOf(unit.toNanos(1))))
        .filter(nanos -> nanos.compareTo(LONGEST) <= 0);
  }

  /** Returns nanoseconds as seconds, exactly. */
  public static BigDecimal seconds(long nanos) {
    return BigDecimal.valueOf(nanos, 9).stripTrailingZeros();
  }

  /** Shows a duration to three significant digits, in the unit that suits it. */
  public static String show(double nanos) {
    String[] units = {"ns", "us", "ms", "s"};
    int unit = 0;
    double value = nanos;
    while (value >= 999.5 && unit < units.length - 1) {
      value /= 1000;
      unit++;
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        + " "
        + units[unit];
  }
}
