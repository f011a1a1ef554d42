package bco.problems.pcmax.io;

import static java.util.Objects.requireNonNull;

import bco.problems.input.DelimitedText;
import bco.problems.input.Heading;
import bco.problems.input.SummaryLabel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a table that sum up the others. A row must have the value of a total or an
 * average, to the digits that it shows, and one more sign of being none of the tasks: its label,
 * its empty cells, or a match that chance would hardly give.
 */
final class SummaryRows {
  /**
   * A row with what it says.
   *
   * @param length null if its cell is empty
   */
  record Entry(DelimitedText.Row row, @Nullable BigDecimal length, long copies) {
    double value() {
      return length == null ? 0 : length.doubleValue();
    }

    /** Returns half of the last digit shown. */
    double slack() {
      return length == null ? 0 : length.ulp().doubleValue() / 2;
    }
  }

  private static final int MOST_SUSPECTS = 2000;
  private static final int ROWS_BEYOND_CHANCE = 8;
  private static final int DIGITS_BEYOND_CHANCE = 4;

  private final DelimitedText table;
  private final TaskColumns columns;
  private final List<Entry> entries;
  private final IdentityHashMap<Entry, String> found = new IdentityHashMap<>();

  /** The columns that the usual row fills. */
  private final int[] filled;

  SummaryRows(DelimitedText table, TaskColumns columns, List<Entry> entries) {
    this.table = table;
    this.columns = columns;
    this.entries = entries;
    filled =
        IntStream.range(0, table.width())
            .filter(
                column ->
                    column != columns.length()
                        && (column == columns.name()
                            || table.isHeaded(column, Heading.ID)
                            || column == 0))
            .filter(
                column ->
                    2
                            * entries.stream()
                                .filter(entry -> !entry.row().cell(column).isEmpty())
                                .count()
                        > entries.size())
            .toArray();
  }

  /** Returns what each such row is. Rows that are kept although they may be one get a warning. */
  Map<Entry, String> find(Consumer<String> warnings) {
    List<Entry> suspects = entries.stream().filter(this::looksApart).limit(MOST_SUSPECTS).toList();
    Set<Entry> apart = Collections.newSetFromMap(new IdentityHashMap<>());
    apart.addAll(suspects);
    List<Entry> plain = entries.stream().filter(entry -> !apart.contains(entry)).toList();
    Sums ofPlain = new Sums(plain);
    List<Entry> above = new ArrayList<>();
    for (Entry entry : entries) {
      if (apart.contains(entry)) {
        Sums block = new Sums(above);
        note(
            entry,
            entry.length() == null && isLabelled(entry)
                ? Optional.of("an empty total")
                : isLabelled(entry) && block.isTotal(entry, true) && !ofPlain.isTotal(entry, true)
                    ? Optional.of("a subtotal")
                    : ofPlain.explain(entry, isLabelled(entry)));
        above.clear();
      } else {
        above.add(entry);
      }
    }
    // A real task may have a label's word in its name, and then belongs in the sums.
    for (Entry edge : edges()) {
      Sums others =
          new Sums(
              entries.stream()
                  .filter(entry -> !found.containsKey(entry) && !entry.row().equals(edge.row()))
                  .toList());
      if (apart.contains(edge)) {
        note(edge, others.explain(edge, isLabelled(edge)));
      } else if (others.count > 1
          && table.width() > 1
          && others.isTotal(
              edge, others.showsFractions && edge.slack() <= others.slack / others.count * 1.001)
          && (edge.copies() == others.copies || !hasQuantity(edge))) {
        boolean beyondChance =
            others.count >= ROWS_BEYOND_CHANCE
                || (others.count > 2
                    && requireNonNull(edge.length()).stripTrailingZeros().precision()
                        >= DIGITS_BEYOND_CHANCE);
        if (beyondChance && hasNoId(edge)) {
          found.put(edge, "the total of the others");
        } else {
          warnings.accept(
              table.place(edge.row())
                  + "kept this row as a task, though it has the total of the others; if it is none, remove it");
        }
      }
    }
    suspects.stream()
        .filter(
            entry ->
                !found.containsKey(entry)
                    && entry.row().cells().stream().anyMatch(SummaryLabel::isAllOf))
        .findFirst()
        .ifPresent(
            entry ->
                warnings.accept(
                    table.place(entry.row())
                        + "kept this row as a task: it is labelled like a total or an average, but its value is none; if it is no task, remove it"));
    return found;
  }

  /** Returns the first and the last of the rows that are still taken for tasks. */
  private List<Entry> edges() {
    List<Entry> left =
        entries.stream()
            .filter(entry -> !found.containsKey(entry) && entry.length() != null)
            .toList();
    return left.size() < 3 ? List.of() : List.of(left.get(left.size() - 1), left.get(0));
  }

  private void note(Entry entry, Optional<String> what) {
    what.ifPresent(words -> found.put(entry, words));
  }

  private boolean hasQuantity(Entry entry) {
    return columns.quantity() >= 0 && !entry.row().cell(columns.quantity()).isEmpty();
  }

  private boolean hasNoId(Entry entry) {
    return Arrays.stream(filled)
        .noneMatch(column -> entry.row().cell(column).chars().anyMatch(Character::isDigit));
  }

  private boolean isLabelled(Entry entry) {
    return IntStream.range(0, entry.row().cells().size())
        .anyMatch(
            column ->
                (column == 0 || column == columns.name() || column < columns.length())
                    && column != columns.length()
                    && SummaryLabel.isIn(entry.row().cell(column)));
  }

  private boolean looksApart(Entry entry) {
    return isLabelled(entry)
        || Arrays.stream(filled).anyMatch(column -> entry.row().cell(column).isEmpty());
  }

  /** What some rows add up to, with and without their quantities. */
  private static final class Sums {
    final int count;
    final boolean showsFractions;
    private final double[] values;
    private final double sum;
    private final double weightedSum;
    final long copies;
    final double slack;

    Sums(List<Entry> rows) {
      count = rows.size();
      values = rows.stream().mapToDouble(Entry::value).sorted().toArray();
      sum = Arrays.stream(values).sum();
      weightedSum = rows.stream().mapToDouble(row -> row.value() * (double) row.copies()).sum();
      copies = rows.stream().mapToLong(Entry::copies).sum();
      slack = rows.stream().mapToDouble(Entry::slack).sum();
      showsFractions = rows.stream().anyMatch(row -> row.slack() < 0.5);
    }

    /**
     * A spreadsheet adds the values before it rounds them, so the rows' last digits may be off too.
     */
    boolean isTotal(Entry entry, boolean rounded) {
      double allowed = 1e-9 * sum + (rounded ? entry.slack() + Math.min(slack, 0.05 * sum) : 0);
      return count > 1
          && entry.length() != null
          && Math.min(Math.abs(entry.value() - sum), Math.abs(entry.value() - weightedSum))
              <= allowed;
    }

    Optional<String> explain(Entry entry, boolean labelled) {
      if (count < 2 || entry.length() == null) {
        return Optional.empty();
      }
      if (isTotal(entry, true)) {
        return Optional.of("the total of the others");
      }
      String label = labelled ? String.join(" ", entry.row().cells()).toLowerCase(Locale.ROOT) : "";
      Map<String, Double> named =
          Map.of(
              "min",
              values[0],
              "max",
              values[count - 1],
              "median",
              (values[count / 2] + values[(count - 1) / 2]) / 2,
              "count",
              (double) count);
      double allowed = entry.slack() + (showsFractions ? slack / count : 0) + 1e-9 * sum;
      return named.entrySet().stream()
          .filter(
              statistic ->
                  label.matches("(?s)\\W*" + statistic.getKey() + "(imum)?\\P{L}*")
                      && Math.abs(entry.value() - statistic.getValue()) <= allowed)
          .map(statistic -> "the " + statistic.getKey() + " of the others")
          .findFirst()
          .or(
              () ->
                  labelled
                          && !label.matches("(?s).*\\b(total|sum|all|min|max|count)\\b.*")
                          && Math.min(
                                  Math.abs(entry.value() - sum / count),
                                  Math.abs(entry.value() - weightedSum / (double) copies))
                              <= allowed
                      ? Optional.of("the average of the others")
                      : Optional.empty());
    }
  }
}
