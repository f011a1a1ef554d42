package bco.problems.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units that durations are written in. */
public enum TimeUnitName {
  WEEKS("604800", "w|wks?|weeks?"),
  DAYS("86400", "d|days?|tage?"),
  HOURS("3600", "h|hh|hrs?|hours?|std|stunden?|heures?|horas?"),
  MINUTES("60", "m|mins?|minutes?|minuten?|minutos?"),
  SECONDS("1", "s|secs?|seconds?|sek|sekunden?|secondes?|segundos?"),
  MILLISECONDS("1e-3", "ms|msecs?|millis|milliseconds?"),
  MICROSECONDS("1e-6", "[uµμ]s|[uµμ]secs?|microseconds?"),
  NANOSECONDS("1e-9", "ns|nanoseconds?");

  final BigDecimal seconds;
  final String spellings;

  TimeUnitName(String seconds, String spellings) {
    this.seconds = new BigDecimal(seconds);
    this.spellings = spellings;
  }

  static Optional<TimeUnitName> spelled(String word) {
    return Arrays.stream(values())
        .filter(unit -> word.toLowerCase(Locale.ROOT).matches(unit.spellings))
        .findFirst();
  }

  /**
   * Returns the first unit that a heading names, as in "Time (min)". A lone m or mm may be a
   * length.
   */
  public static Optional<TimeUnitName> inHeading(String heading) {
    return Arrays.stream(
            heading.replaceAll("(?i)\\bm+:ss", "min").split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .filter(word -> !word.matches("(?i)mm?|w|d"))
        .flatMap(word -> spelled(word).stream())
        .findFirst();
  }
}
