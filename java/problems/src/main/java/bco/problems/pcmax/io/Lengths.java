package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Tokens;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.agrona.collections.LongArrayList;

/**
 * Collects lengths exactly, as whole numbers of the smallest decimal place that any of them has.
 */
final class Lengths {
  static final String EXPECTED = "a task's length (a number from 0 to " + Workload.MAX_LENGTH + ")";
  private static final int MOST_DECIMALS = 15;
  private static final BigDecimal LONGEST = BigDecimal.valueOf(Workload.MAX_LENGTH);

  private final LongArrayList units = new LongArrayList();
  private int decimals;
  private long longest;
  private long total;

  int size() {
    return units.size();
  }

  BigDecimal total() {
    return BigDecimal.valueOf(total, decimals);
  }

  void addNext(Tokens tokens) {
    BigDecimal length =
        tokens
            .peekDecimal()
            .filter(Lengths::isInRange)
            .orElseThrow(() -> tokens.expected(EXPECTED));
    add(length, tokens::error);
    tokens.skip();
  }

  static boolean isInRange(BigDecimal length) {
    return length.signum() >= 0 && length.compareTo(LONGEST) <= 0;
  }

  /** Takes a length that {@link #isInRange}. */
  void add(BigDecimal length, Function<String, InputException> errorHere) {
    int needed =
        length.scale() <= decimals
            ? decimals
            : Math.max(decimals, length.stripTrailingZeros().scale());
    BigDecimal scaled = length.scaleByPowerOfTen(needed);
    long factor = needed == decimals ? 1 : (long) Math.pow(10, needed - decimals);
    if (needed > MOST_DECIMALS
        || scaled.compareTo(LONGEST) > 0
        || longest > Workload.MAX_LENGTH / factor) {
      throw errorHere.apply(
          "expected lengths that together span at most 15 digits, found "
              + length
              + "; round them");
    }
    long added = scaled.longValue();
    if (total > (Workload.MAX_TOTAL - added) / factor) {
      throw errorHere.apply(
          "the lengths add up to more than the limit of "
              + BigDecimal.valueOf(Workload.MAX_TOTAL, needed).toPlainString());
    }
    if (units.size() == Workload.MAX_TASKS) {
      throw errorHere.apply("expected at most " + Workload.MAX_TASKS + " tasks, found more");
    }
    for (int task = 0; factor > 1 && task < units.size(); task++) {
      units.setLong(task, units.getLong(task) * factor);
    }
    decimals = needed;
    longest = Math.max(longest * factor, added);
    total = total * factor + added;
    units.addLong(added);
  }

  TaskList on(int machines, List<String> names) {
    return new TaskList(new Workload(machines, units.toLongArray()), decimals, names);
  }
}
