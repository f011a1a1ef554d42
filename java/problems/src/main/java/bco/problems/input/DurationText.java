package bco.problems.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Durations in the cells of a table: {@code 1:30:00}, {@code 1-02:15:00}, {@code 90 min}, {@code 1h
 * 2m}, {@code PT5M}.
 */
public final class DurationText {
  private static final String NUMBER =
      "(?:\\d{1,18}(?:[.,]\\d{1,20}){0,4}|[.,]\\d{1,20})(?:[eE][-+]?\\d{1,2})?";
  private static final String UNIT =
      "(?i:"
          + Arrays.stream(TimeUnitName.values())
              .map(unit -> unit.spellings)
              .collect(Collectors.joining("|"))
          + ")(?!\\p{L})\\.?";

  /** Amounts with their units; in {@code 1h30} the last has the next smaller one. */
  static final String WITH_UNITS =
      NUMBER
          + "\\h?"
          + UNIT
          + "(?:,?\\h?"
          + NUMBER
          + "\\h?"
          + UNIT
          + "){0,7}(?:(?<=[hm])[0-5]\\d)?";

  private static final Pattern AMOUNTS = Pattern.compile(WITH_UNITS);
  private static final Pattern AMOUNT =
      Pattern.compile("(?<![\\d.])(?!(?<=\\p{L}),)(" + NUMBER + ")\\h?(" + UNIT + ")?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,6})(?:-| days?,? ))?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d{1,20})?");
  private static final Pattern ISO =
      Pattern.compile("P(?=.*\\d)(\\d+D)?(?:T((?:[\\d.,]+[HMS]){1,3}))?");

  private DurationText() {}

  public static boolean isDuration(String cell) {
    return !cell.isEmpty()
        && (CLOCK.matcher(cell).matches() || AMOUNTS.matcher(withoutIso(cell)).matches());
  }

  /**
   * Says whether a duration such as {@code 3:45} may be hours and minutes as well as minutes and
   * seconds.
   */
  public static boolean isAmbiguous(String cell) {
    return cell.matches("\\d{1,9}:[0-5]\\d");
  }

  /** Returns the numbers in a cell that may have a decimal mark. */
  public static Stream<String> numbersIn(String cell) {
    if (!isDuration(cell)) {
      return Stream.of(cell);
    }
    return CLOCK.matcher(cell).matches()
        ? Stream.empty()
        : AMOUNT.matcher(withoutIso(cell)).results().map(amount -> amount.group(1));
  }

  /**
   * Returns the seconds of a duration.
   *
   * @param unit that of a bare number; and if it is hours, of the first part of an ambiguous
   *     duration
   */
  public static Optional<BigDecimal> seconds(String cell, DecimalMark mark, TimeUnitName unit) {
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      boolean hasSeconds = clock.group(4) != null;
      // After days, Slurm's two parts are hours and minutes. Only seconds have a fraction.
      boolean endsInMinutes =
          !hasSeconds
              && clock.group(5) == null
              && (clock.group(1) != null || unit == TimeUnitName.HOURS);
      long sixtieths = 60 * Long.parseLong(clock.group(2)) + Long.parseLong(clock.group(3));
      long whole =
          (hasSeconds
                  ? 60 * sixtieths + Long.parseLong(clock.group(4))
                  : endsInMinutes ? 60 * sixtieths : sixtieths)
              + (clock.group(1) == null ? 0 : 86_400 * Long.parseLong(clock.group(1)));
      return Optional.of(
          new BigDecimal(whole + (clock.group(5) == null ? "" : clock.group(5).replace(',', '.'))));
    }
    if (!isDuration(cell)) {
      return mark.parse(cell).map(unit.seconds::multiply);
    }
    Optional<BigDecimal> total = Optional.of(BigDecimal.ZERO);
    TimeUnitName last = unit;
    for (MatchResult amount : AMOUNT.matcher(withoutIso(cell)).results().toList()) {
      last =
          amount.group(2) == null
              ? TimeUnitName.values()[last.ordinal() + 1]
              : TimeUnitName.spelled(amount.group(2).replace(".", "")).orElseThrow();
      Optional<BigDecimal> part = mark.parse(amount.group(1)).map(last.seconds::multiply);
      total = total.flatMap(sum -> part.map(sum::add));
    }
    return total;
  }

  private static String withoutIso(String cell) {
    return cell.startsWith("P") && ISO.matcher(cell).matches() ? cell.replaceAll("[PT]", "") : cell;
  }
}
