package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.pcmax.model.TaskList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads tasks from a table: one column has their lengths, and another may have their names. */
final class TableReader {
  private static final Pattern IDENTIFIES =
      Pattern.compile("(?i)|#|(task|job|item|order)?[ _-]?(id|no\\.?|nr\\.?|number|index|name)?");
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?total|sum|summe|gesamt)?:?");

  private final DelimitedText table;
  private final Options options;
  private final Consumer<String> warnings;

  TableReader(DelimitedText table, Options options, Consumer<String> warnings) {
    this.table = table;
    this.options = options;
    this.warnings = warnings;
  }

  TaskList read(int machines) {
    int lengthColumn =
        options
            .text("column")
            .map(name -> chosen("column", name))
            .orElseGet(this::onlyColumnOfNumbers);
    int nameColumn =
        options
            .text("names")
            .map(name -> chosen("names", name))
            .orElseGet(() -> columnOfNames(lengthColumn));
    List<DelimitedText.Row> rows = table.rows().stream().filter(row -> !row.isComment()).toList();
    DecimalMark mark =
        DecimalMark.of(
            rows.stream().map(row -> row.cell(lengthColumn)).toList(),
            table.delimiter() == ';',
            options,
            at -> table.place(rows.get(at)));
    Lengths lengths = new Lengths();
    List<String> names = new ArrayList<>();
    int usualWidth =
        table.header().isEmpty() && !rows.isEmpty() ? rows.get(0).cells().size() : table.width();
    for (DelimitedText.Row row : rows) {
      // A comma without quotes in a name or a number would shift the length.
      if (row.cells().size() > usualWidth) {
        throw table.expected(
            row,
            Words.count(usualWidth, "cell"),
            String.join(String.valueOf(table.delimiter()), row.cells()));
      }
      BigDecimal length =
          mark.parse(row.cell(lengthColumn))
              .filter(Lengths::isInRange)
              .orElseThrow(() -> table.expected(row, Lengths.EXPECTED, row.cell(lengthColumn)));
      if (lengths.size() == rows.size() - 1
          && isTotal(row, lengthColumn)
          && lengths.size() > 1
          && length.compareTo(lengths.total()) == 0) {
        warnings.accept(table.place(row) + "left out this row, which has the total of all others");
        break;
      }
      lengths.add(length, message -> new InputException(table.place(row) + message));
      if (nameColumn >= 0) {
        names.add(row.cell(nameColumn));
      }
    }
    table.rows().stream()
        .filter(row -> row.looksLikeAComment() && DecimalMark.isNumber(row.cell(lengthColumn)))
        .findFirst()
        .ifPresent(
            row ->
                warnings.accept(
                    table.place(row)
                        + "took this row for a "
                        + (row.isComment() ? "comment" : "task")
                        + "; one that has a length is a comment only if a space follows its #"));
    return lengths.on(machines, List.copyOf(names));
  }

  private boolean isTotal(DelimitedText.Row row, int lengthColumn) {
    return table.width() > 1
        && IntStream.range(0, row.cells().size())
            .allMatch(
                column ->
                    column == lengthColumn
                        || TOTAL.matcher(row.cell(column)).matches()
                        || (column > 0 && DecimalMark.isNumber(row.cell(column))));
  }

  private int chosen(String option, String name) {
    int column = table.column(name);
    if (column < 0 && name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= table.width()) {
      return Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw InputException.ofOption(
          option,
          "must be one of "
              + described(IntStream.range(0, table.width()))
              + " in "
              + table.file()
              + ", not "
              + Words.quote(name));
    }
    return column;
  }

  private int onlyColumnOfNumbers() {
    if (table.rows().isEmpty()) {
      return 0;
    }
    int[] numeric = IntStream.range(0, table.width()).filter(this::holdsNumbers).toArray();
    int[] candidates =
        numeric.length == 1
            ? numeric
            : Arrays.stream(numeric).filter(column -> !identifies(column)).toArray();
    if (Arrays.stream(candidates).anyMatch(column -> column == table.column("length"))) {
      return table.column("length");
    }
    if (candidates.length != 1) {
      throw new InputException(
          table.place(table.rows().get(0))
              + "expected one column of lengths, found "
              + (numeric.length == 0
                  ? "none with numbers"
                  : "numbers in " + described(Arrays.stream(numeric)))
              + "; name it with --column");
    }
    return candidates[0];
  }

  /** Returns the first column that is headed like names or else holds words, or −1. */
  private int columnOfNames(int lengthColumn) {
    return IntStream.range(0, table.width())
        .filter(
            column ->
                column != lengthColumn
                    && table.rows().stream()
                        .anyMatch(row -> !row.isComment() && !row.cell(column).isEmpty()))
        .filter(column -> identifies(column) || !holdsNumbers(column))
        .boxed()
        .min(
            Comparator.comparing((Integer column) -> !identifies(column))
                .thenComparing(this::holdsNumbers))
        .orElse(-1);
  }

  private boolean identifies(int column) {
    return column < table.header().size()
        && IDENTIFIES.matcher(table.header().get(column)).matches();
  }

  /** Half will do, so that a mistyped length is reported at its line. */
  private boolean holdsNumbers(int column) {
    List<DelimitedText.Row> rows = table.rows().stream().filter(row -> !row.isComment()).toList();
    return 2 * rows.stream().filter(row -> DecimalMark.isNumber(row.cell(column))).count()
        >= rows.size();
  }

  private String described(IntStream columns) {
    return columns
        .limit(20)
        .mapToObj(
            column ->
                table.header().isEmpty()
                    ? "column " + (column + 1)
                    : Words.quote(table.header().get(column)))
        .collect(Collectors.joining(", "));
  }
}
