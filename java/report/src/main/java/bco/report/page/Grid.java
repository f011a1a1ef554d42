package bco.report.page;

import java.util.List;

/** A table laid out for one kind of output. */
record Grid(List<String> columns, List<List<Value>> rows) {
  boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> row.get(column).numeric());
  }
}
