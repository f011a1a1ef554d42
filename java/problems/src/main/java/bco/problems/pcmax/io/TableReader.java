package bco.problems.pcmax.io;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.input.DecimalMark;
import bco.problems.input.DelimitedText;
import bco.problems.input.Heading;
import bco.problems.pcmax.model.TaskList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads tasks from a table, and notes how. */
final class TableReader {
  private static final Pattern MISSING =
      Pattern.compile("(?i)n/?a|nan|null|none|nil|tb[dca]|unknown|missing|#\\p{Graph}+|[-–—?.]+");
  private static final Pattern YEAR = Pattern.compile("(19[89]|20\\d)\\d");
  private static final Pattern JOB_STEP =
      Pattern.compile("([\\d_+]+)\\.(batch|extern|interactive|[\\d+]+)");
  private static final int MOST_ROWS_WARNED_OF = 5;

  private final DelimitedText table;
  private final Options options;
  private final Consumer<String> warnings;
  private final List<String> notes = new ArrayList<>();

  TableReader(DelimitedText given, Options options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    boolean headedByNumbers =
        given.header().isEmpty()
            && given.data().size() > 1
            && Heading.NAME.names(given.data().get(0).cell(0));
    table = headedByNumbers ? given.headedByFirstRow() : given;
    if (headedByNumbers) {
      warnings.accept(
          given.place(given.data().get(0))
              + "took this row for the header, although it has a number");
    }
  }

  TaskList read(int machines) {
    if (table.data().isEmpty()) {
      throw new InputException(
          table.file() + ": expected rows of tasks, found none with a number or a duration");
    }
    TaskColumns columns = TaskColumns.of(table, options, warnings);
    questionTheFirstRow(columns);
    List<String> leftOut = new ArrayList<>();
    List<DelimitedText.Row> rows = withoutJobSteps(leftOut);
    LengthColumn cells = new LengthColumn(table, rows, columns.length(), options, warnings);
    notes.add(
        "lengths from "
            + table.described(columns.length())
            + ", "
            + cells.unit()
            + (columns.name() < 0 ? "" : "; names from " + table.described(columns.name()))
            + (columns.quantity() < 0
                ? ""
                : "; quantities from " + table.described(columns.quantity())));
    table.preamble().forEach(row -> notes.add("left out line " + row.line() + ": above the table"));
    table.rows().stream()
        .filter(row -> row.isComment() && row.hasNumber())
        .forEach(row -> notes.add("left out line " + row.line() + ": a comment"));
    notes.addAll(leftOut);
    DecimalMark mark =
        columns.quantity() < 0
            ? DecimalMark.POINT
            : table.markOf(rows, options, columns.quantity());
    List<SummaryRows.Entry> entries = new ArrayList<>();
    int width = table.header().isEmpty() ? rows.get(0).cells().size() : table.width();
    for (DelimitedText.Row row : rows) {
      table.requireNoWiderThan(width, row);
      entries.add(
          new SummaryRows.Entry(
              row,
              row.cell(columns.length()).isEmpty() ? null : cells.lengthIn(row),
              copiesIn(row, columns, mark).orElse(1L)));
    }
    Map<SummaryRows.Entry, String> summaries =
        new SummaryRows(table, columns, entries).find(warnings);
    Lengths lengths = new Lengths();
    List<String> names = new ArrayList<>();
    int warned = 0;
    for (SummaryRows.Entry entry : entries) {
      DelimitedText.Row row = entry.row();
      String summary = summaries.get(entry);
      if (summary != null) {
        notes.add("left out line " + row.line() + ": " + summary);
        if (warned++ < MOST_ROWS_WARNED_OF) {
          warnings.accept(table.place(row) + "left out this row, which has " + summary);
        }
        continue;
      }
      long copies =
          copiesIn(row, columns, mark)
              .orElseThrow(
                  () ->
                      table.expected(
                          row, "a quantity (a whole number from 0)", row.cell(columns.quantity())));
      lengths.add(
          entry.length() != null ? entry.length() : cells.lengthIn(row),
          copies,
          message -> table.place(row) + message);
      names.addAll(
          Collections.nCopies(
              columns.name() < 0 ? 0 : (int) copies,
              columns.name() < 0 ? "" : row.cell(columns.name())));
      if (copies == 0) {
        notes.add("left out line " + row.line() + ": a quantity of 0");
      }
    }
    if (lengths.size() == 0) {
      throw new InputException(
          table.file() + ": expected tasks, but every row is a total or has a quantity of 0");
    }
    table.rows().stream()
        .filter(row -> row.looksLikeAComment() && DelimitedText.isValue(row.cell(columns.length())))
        .findFirst()
        .ifPresent(
            row ->
                warnings.accept(
                    table.place(row)
                        + "took this row for a "
                        + (row.isComment() ? "comment" : "task")
                        + "; one that has a length is a comment only if a space follows its #"));
    return lengths.on(machines, List.copyOf(names), List.copyOf(notes), warnings);
  }

  /**
   * A first task whose length is amiss looks like a header or a title, and a header with a number
   * like a task.
   */
  private void questionTheFirstRow(TaskColumns columns) {
    String heading = table.heading(columns.length());
    String place = table.file() + ":" + table.headerLine() + ": ";
    DelimitedText.Row first = table.data().get(0);
    if (options.has("column") && !table.header().isEmpty()) {
      return;
    }
    if (MISSING.matcher(heading).matches()) {
      throw new InputException(
          place
              + "expected a heading or a length, found "
              + Words.quote(heading)
              + "; if this row is the header, give --column");
    }
    if (!table.header().isEmpty() && table.header().stream().noneMatch(Heading::isKnown)) {
      warnings.accept(
          place
              + "took this row for the header; if it is a task, "
              + Words.quote(heading)
              + " is no length. --column confirms the header");
    } else if (table.header().isEmpty()
        && YEAR.matcher(first.cell(columns.length())).matches()
        && table.data().stream()
            .skip(1)
            .noneMatch(row -> row.cell(columns.length()).matches("\\d{4,}.*"))) {
      warnings.accept(
          table.place(first)
              + "took this row for a task, though it may be a header with a year; if so, remove it");
    }
    if (table.header().isEmpty()) {
      table.preamble().stream()
          .filter(row -> !row.looksLikeAComment())
          .reduce((upper, lower) -> lower)
          .ifPresent(
              row ->
                  warnings.accept(
                      table.place(row)
                          + "took this row for a title; if it is a task, it lacks its length"));
    }
  }

  /** sacct lists each step under its job, whose time has theirs in it. */
  private List<DelimitedText.Row> withoutJobSteps(List<String> leftOut) {
    int id = Math.max(table.column("JobID"), table.column("JobIDRaw"));
    if (id < 0) {
      return table.data();
    }
    Set<String> jobs = table.data().stream().map(row -> row.cell(id)).collect(Collectors.toSet());
    Map<Boolean, List<DelimitedText.Row>> isStep =
        table.data().stream()
            .collect(
                Collectors.partitioningBy(
                    row -> {
                      Matcher step =
                          JOB_STEP.matcher(
                              row.cell(id).replaceFirst("\\.(ba|ex)\\w*\\+$", ".batch"));
                      return step.matches() && jobs.contains(step.group(1));
                    }));
    List<DelimitedText.Row> steps = isStep.getOrDefault(true, List.of());
    if (!steps.isEmpty()) {
      leftOut.add(
          "left out the steps of jobs, on lines "
              + steps.stream()
                  .map(row -> Long.toString(row.line()))
                  .collect(Collectors.joining(", ")));
      warnings.accept(
          table.place(steps.get(0))
              + "left out "
              + Words.count(steps.size(), "job step")
              + ", since each job's own row has their time");
    }
    return isStep.getOrDefault(false, List.of());
  }

  private static Optional<Long> copiesIn(
      DelimitedText.Row row, TaskColumns columns, DecimalMark mark) {
    if (columns.quantity() < 0) {
      return Optional.of(1L);
    }
    return mark.parse(row.cell(columns.quantity()))
        .filter(
            count ->
                count.signum() >= 0
                    && count.stripTrailingZeros().scale() <= 0
                    && count.doubleValue() <= Integer.MAX_VALUE)
        .map(BigDecimal::longValue);
  }
}
