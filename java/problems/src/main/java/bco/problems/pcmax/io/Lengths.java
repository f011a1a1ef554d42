package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.agrona.collections.LongArrayList;

/**
 * Collects lengths as whole numbers of the smallest decimal place that any of them has. They are
 * exact unless that takes too many digits.
 */
final class Lengths {
  static final String EXPECTED = "a task's length (a number from 0 to " + Workload.MAX_LENGTH + ")";
  private static final int MOST_DECIMALS = 15;
  private static final int DIGITS_IF_ROUNDED = 12;
  private static final BigDecimal LONGEST = BigDecimal.valueOf(Workload.MAX_LENGTH);

  private final LongArrayList units = new LongArrayList();
  private int decimals;
  private int mostDecimals = Integer.MAX_VALUE;
  private long longest;
  private long total;
  private String rounding = "";

  int size() {
    return units.size();
  }

  void addNext(Tokens tokens) {
    add(peek(tokens), 1, tokens::locate);
    tokens.skip();
  }

  static BigDecimal peek(Tokens tokens) {
    return tokens
        .peekDecimal()
        .filter(Lengths::isInRange)
        .orElseThrow(() -> tokens.expected(EXPECTED));
  }

  static boolean isInRange(BigDecimal length) {
    return length.signum() >= 0 && length.compareTo(LONGEST) <= 0;
  }

  /** Takes so many tasks of a length that {@link #isInRange}. */
  void add(BigDecimal length, long copies, UnaryOperator<String> locate) {
    if (copies > Workload.MAX_TASKS - units.size()) {
      throw new InputException(
          locate.apply("expected at most " + Workload.MAX_TASKS + " tasks, found more"));
    }
    int needed =
        length.scale() <= decimals
            ? decimals
            : Math.max(decimals, Math.min(mostDecimals, length.stripTrailingZeros().scale()));
    while (!fits(length, copies, needed)) {
      BigDecimal largest = length.max(BigDecimal.valueOf(longest, decimals));
      mostDecimals =
          Math.min(
              Math.min(needed - 1, MOST_DECIMALS),
              DIGITS_IF_ROUNDED - (largest.precision() - largest.scale()));
      if (mostDecimals < 0) {
        throw new InputException(
            locate.apply(
                needed == 0
                    ? "the lengths add up to more than the limit of " + Workload.MAX_TOTAL
                    : "expected lengths that together span at most 15 digits, found "
                        + length
                        + "; round them"));
      }
      needed = mostDecimals;
      rounding =
          locate.apply(
              "rounded the lengths to "
                  + Words.count(needed, "decimal")
                  + ", since they have more digits than can be kept");
    }
    rescale(needed);
    long added = inUnits(length, needed);
    longest = Math.max(longest, added);
    total += added * copies;
    for (long copy = 0; copy < copies; copy++) {
      units.addLong(added);
    }
  }

  TaskList on(int machines, List<String> names, List<String> notes, Consumer<String> warnings) {
    if (!rounding.isEmpty()) {
      warnings.accept(rounding);
      // 0.30000000000000004 was 0.3 all along.
      while (decimals > 0
          && Arrays.stream(units.toLongArray()).allMatch(length -> length % 10 == 0)) {
        rescale(decimals - 1);
      }
    }
    return new TaskList(new Workload(machines, units.toLongArray()), decimals, names, notes);
  }

  private boolean fits(BigDecimal length, long copies, int places) {
    double factor = places == decimals ? 1 : Math.pow(10, places - decimals);
    return places <= MOST_DECIMALS
        && length.scaleByPowerOfTen(places).compareTo(LONGEST) <= 0
        && (double) longest * factor <= (double) Workload.MAX_LENGTH
        && (double) total * factor + (double) inUnits(length, places) * (double) copies
            <= (double) Workload.MAX_TOTAL;
  }

  private void rescale(int places) {
    if (places == decimals) {
      return;
    }
    total = 0;
    for (int task = 0; task < units.size(); task++) {
      units.setLong(task, inUnits(BigDecimal.valueOf(units.getLong(task), decimals), places));
      total += units.getLong(task);
    }
    longest = inUnits(BigDecimal.valueOf(longest, decimals), places);
    decimals = places;
  }

  private static long inUnits(BigDecimal length, int places) {
    return length.scaleByPowerOfTen(places).setScale(0, RoundingMode.HALF_EVEN).longValue();
  }
}
