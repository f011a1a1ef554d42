package bco.problems.pcmax.io;

import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.input.DecimalMark;
import bco.problems.input.DelimitedText;
import bco.problems.input.DurationText;
import bco.problems.input.TimeUnitName;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Reads a column of lengths. Bare numbers keep their own unit; if any cell is a duration, all
 * become seconds.
 */
final class LengthColumn {
  private final DelimitedText table;
  private final int column;
  private final DecimalMark mark;
  private final boolean hasDurations;
  private final TimeUnitName unit;
  private String description;

  LengthColumn(
      DelimitedText table,
      List<DelimitedText.Row> rows,
      int column,
      Options options,
      Consumer<String> warnings) {
    this.table = table;
    this.column = column;
    mark = table.markOf(rows, options, column);
    Function<Predicate<String>, Optional<DelimitedText.Row>> first =
        kind -> rows.stream().filter(row -> kind.test(row.cell(column))).findFirst();
    Optional<TimeUnitName> stated =
        options.has("unit")
            ? Optional.of(options.choice("unit", TimeUnitName.SECONDS))
            : TimeUnitName.inHeading(table.heading(column));
    hasDurations =
        first
            .apply(cell -> !DecimalMark.isNumber(cell) && DurationText.isDuration(cell))
            .isPresent();
    unit = stated.orElse(TimeUnitName.SECONDS);
    description =
        hasDurations
            ? "as seconds"
            : stated.map(known -> "in " + Words.label(known)).orElse("in the file's own unit");
    if (!hasDurations) {
      return;
    }
    String parts = unit == TimeUnitName.HOURS ? "hours and minutes" : "minutes and seconds";
    first
        .apply(DurationText::isAmbiguous)
        .ifPresent(
            row -> {
              description += ", with " + row.cell(column) + " as " + parts;
              if (!options.has("unit")) {
                warnings.accept(
                    table.place(row)
                        + "read "
                        + row.cell(column)
                        + " as "
                        + parts
                        + "; --unit hours or --unit minutes says which");
              }
            });
    first
        .apply(DecimalMark::isNumber)
        .ifPresent(
            row -> {
              description += ", with bare numbers in " + Words.label(unit);
              if (stated.isEmpty()) {
                warnings.accept(
                    table.place(row)
                        + "read "
                        + row.cell(column)
                        + ", which has no unit, as seconds; --unit names another");
              }
            });
    if (first.apply(cell -> !cell.isEmpty() && !cell.matches("[\\d.,]+ ?m")).isEmpty()) {
      warnings.accept(
          table.place(rows.get(0))
              + "read m as minutes; if these are distances, remove their unit");
    }
  }

  String unit() {
    return description;
  }

  BigDecimal lengthIn(DelimitedText.Row row) {
    String cell = row.cell(column);
    return (hasDurations ? DurationText.seconds(cell, mark, unit) : mark.parse(cell))
        .filter(Lengths::isInRange)
        .orElseThrow(
            () ->
                table.expected(
                    row,
                    hasDurations ? "a duration such as 1:30:00 or 90 min" : Lengths.EXPECTED,
                    cell));
  }
}
