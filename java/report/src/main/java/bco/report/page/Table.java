package bco.report.page;

import bco.report.stats.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A table that is built a row at a time, with each entry named by its column. */
public final class Table implements Block {
  private final String name;
  private final String caption;
  private final Set<String> columns = new LinkedHashSet<>();
  private final List<Value[]> rows = new ArrayList<>();
  private final Map<String, Integer> indexOfColumn = new HashMap<>();

  /** The name becomes that of the exported files. */
  public Table(String name, String caption) {
    this.name = name;
    this.caption = caption;
  }

  public Table row() {
    rows.add(new Value[columns.size()]);
    return this;
  }

  public Table put(String column, Value value) {
    columns.add(column);
    int index = indexOfColumn.computeIfAbsent(column, absent -> columns.size() - 1);
    int last = rows.size() - 1;
    if (index >= rows.get(last).length) {
      rows.set(last, Arrays.copyOf(rows.get(last), index + 1));
    }
    rows.get(last)[index] = value;
    return this;
  }

  public Table put(String column, String text) {
    return put(column, Value.text(text));
  }

  public Table put(String column, long number) {
    return put(column, Value.whole(number));
  }

  /** Puts an estimate, and the ends of its interval in the next two columns. */
  public Table put(String column, Interval interval, DoubleFunction<Value> format) {
    return put(column, format.apply(interval.estimate()))
        .put(column + LOW, format.apply(interval.low()))
        .put(column + HIGH, format.apply(interval.high()));
  }

  static final String LOW = ", 95% CI from";
  static final String HIGH = ", 95% CI to";

  public String name() {
    return name;
  }

  public String caption() {
    return caption;
  }

  public int size() {
    return rows.size();
  }

  /** Returns the table with a column for every number, as CSV wants it. */
  Grid raw() {
    List<String> names = List.copyOf(columns);
    return new Grid(
        names,
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, names.size())
                        .mapToObj(column -> entry(row, column))
                        .toList())
            .toList());
  }

  /**
   * Returns so many rows for reading: intervals in one column, and columns that say nothing left
   * out.
   */
  Grid shown(int mostRows) {
    List<String> names = List.copyOf(columns);
    List<Value[]> some = rows.subList(0, Math.min(mostRows, rows.size()));
    int[] kept =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    !names.get(column).endsWith(HIGH)
                        && some.stream().anyMatch(row -> !entry(row, column).raw().isEmpty()))
            .toArray();
    return new Grid(
        Arrays.stream(kept)
            .mapToObj(column -> names.get(column).endsWith(LOW) ? "95% CI" : names.get(column))
            .toList(),
        some.stream()
            .map(
                row ->
                    Arrays.stream(kept)
                        .mapToObj(
                            column ->
                                names.get(column).endsWith(LOW)
                                    ? range(row, column)
                                    : entry(row, column))
                        .toList())
            .toList());
  }

  private static Value range(Value[] row, int column) {
    Value low = entry(row, column);
    return low.raw().isEmpty()
        ? Value.NONE
        : Value.instead(low.shown() + " to " + entry(row, column + 1).shown());
  }

  private static Value entry(Value[] row, int column) {
    return column < row.length && row[column] != null ? row[column] : Value.NONE;
  }
}
