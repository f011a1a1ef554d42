package bco.study.plan;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Expands {@code 2..20}, {@code 2..20 step 2} and {@code p0..p9}. */
final class Ranges {
  private static final Pattern RANGE =
      Pattern.compile(
          "([a-z]*)(\\d{1,15})\\s*\\.\\.\\s*\\1(\\d{1,15})(?:\\s+step\\s+(\\d{1,15}))?");

  private Ranges() {}

  /** Returns a range's values, or else the text itself. */
  static List<String> expand(String text, String place) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      return List.of(text);
    }
    long first = Long.parseLong(range.group(2));
    long last = Long.parseLong(range.group(3));
    long step = range.group(4) == null ? 1 : Long.parseLong(range.group(4));
    if (last < first || step < 1 || (last - first) / step >= CellPlanner.MAX_CELLS) {
      throw new InputException(
          place
              + ": the range "
              + Words.quote(text)
              + " must run upwards, over at most "
              + CellPlanner.MAX_CELLS
              + " values");
    }
    return LongStream.rangeClosed(0, (last - first) / step)
        .mapToObj(index -> range.group(1) + (first + index * step))
        .toList();
  }
}
