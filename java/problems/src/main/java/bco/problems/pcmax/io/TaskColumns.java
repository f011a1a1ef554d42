package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.problems.input.DecimalMark;
import bco.problems.input.DelimitedText;
import bco.problems.input.Heading;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a table of tasks.
 *
 * @param name −1 if there is none, as for {@code quantity}
 */
record TaskColumns(int length, int name, int quantity) {
  static TaskColumns of(DelimitedText table, Options options, Consumer<String> warnings) {
    int length =
        options
            .text("column")
            .map(name -> table.chosen("column", name))
            .orElseGet(() -> lengthsIn(table, warnings));
    int quantity =
        options
            .text("quantity")
            .map(name -> name.equalsIgnoreCase("none") ? -1 : table.chosen("quantity", name))
            .orElseGet(() -> quantitiesIn(table, length, warnings));
    return new TaskColumns(
        length,
        options
            .text("names")
            .map(name -> table.chosen("names", name))
            .orElseGet(() -> namesIn(table, length)),
        quantity);
  }

  private static int lengthsIn(DelimitedText table, Consumer<String> warnings) {
    String place = table.place(table.data().get(0));
    int[] valued =
        IntStream.range(0, table.width())
            .filter(column -> table.holds(column, DelimitedText::isValue))
            .toArray();
    int[] headed = table.columns(Heading.LENGTH);
    int[] sure =
        Arrays.stream(headed)
            .filter(column -> table.holds(column, DelimitedText::isValue))
            .toArray();
    if (sure.length == 1
        || Arrays.stream(sure)
            .anyMatch(column -> table.heading(column).matches("(?i)length|elapsed"))) {
      return Arrays.stream(sure)
          .boxed()
          .max(Comparator.comparing(column -> table.heading(column).matches("(?i)length|elapsed")))
          .orElseThrow();
    }
    int[] candidates =
        Arrays.stream(valued).filter(column -> !table.isHeaded(column, Heading.ID)).toArray();
    // A column that is headed as lengths is refused for its cells, and no other stands in for it.
    if (headed.length == 1
        && sure.length == 0
        && Arrays.stream(candidates)
            .noneMatch(column -> table.isHeaded(column, Heading.UNIT_OR_SIZE))) {
      return headed[0];
    }
    candidates =
        unlessAll(
            candidates,
            column ->
                table.isHeaded(column, Heading.NAME)
                    || (column == 0
                        && table.counts(0)
                        && table.header().isEmpty()
                        && table.width() > 2));
    candidates =
        unlessAll(
            candidates,
            column ->
                table.isHeaded(column, Heading.QUANTITY) || table.isHeaded(column, Heading.COUNT));
    int[] lengths =
        unlessAll(
            candidates,
            column ->
                table.holds(column, cell -> cell.matches("([01]?\\d|2[0-3]):[0-5]\\d(:00)?")));
    if (lengths.length != 1 || (valued.length == 1 && table.isHeaded(lengths[0], Heading.NAME))) {
      throw new InputException(
          place
              + "expected one column of lengths, found "
              + (valued.length == 0
                  ? "none with numbers or durations"
                  : (candidates.length == 0 ? "only ids in " : "numbers in ")
                      + table.described(Arrays.stream(valued)))
              + "; name it with --column");
    }
    if (lengths.length < candidates.length) {
      warnings.accept(
          place
              + "took "
              + table.described(lengths[0])
              + " for the lengths, and "
              + table.described(Arrays.stream(candidates).filter(column -> column != lengths[0]))
              + " for times of day; --column settles that");
    } else if (table.isHeaded(lengths[0], Heading.QUANTITY)) {
      warnings.accept(
          place
              + "took "
              + table.described(lengths[0])
              + " for the lengths, since no other column has any; --column confirms that");
    } else if (lengths[0] == 0 && table.width() > 1 && table.counts(0)) {
      warnings.accept(
          place
              + "took "
              + table.described(0)
              + " for the lengths, though it may just number the rows; --column settles that");
    }
    return lengths[0];
  }

  private static int[] unlessAll(int[] columns, IntPredicate unlikely) {
    int[] others = Arrays.stream(columns).filter(unlikely.negate()).toArray();
    return others.length > 0 ? others : columns;
  }

  private static int quantitiesIn(DelimitedText table, int length, Consumer<String> warnings) {
    int column =
        Stream.of(Heading.QUANTITY, Heading.COUNT)
            .flatMapToInt(kind -> Arrays.stream(table.columns(kind)))
            .filter(each -> each != length && table.holds(each, DecimalMark::isNumber))
            .findFirst()
            .orElse(-1);
    if (column >= 0 && table.isHeaded(column, Heading.COUNT)) {
      warnings.accept(
          table.file()
              + ": took "
              + table.described(column)
              + " for each row's number of tasks; --quantity none leaves it out");
    }
    return column;
  }

  /** Returns the first column that is headed like names or ids, or else holds words. */
  private static int namesIn(DelimitedText table, int length) {
    IntPredicate identifies =
        column -> table.isHeaded(column, Heading.ID) || table.isHeaded(column, Heading.NAME);
    IntPredicate isNumeric = column -> table.holds(column, DelimitedText::isValue);
    return IntStream.range(0, table.width())
        .filter(column -> column != length && table.holds(column, cell -> true))
        .filter(identifies.or(isNumeric.negate()))
        .boxed()
        .min(
            Comparator.comparing((Integer column) -> !identifies.test(column))
                .thenComparing(isNumeric::test))
        .orElse(-1);
  }
}
