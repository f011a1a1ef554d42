package bco.problems.pcmax.exact;

/**
 * The columns of a linear program with a row for each kind that is left. The first, one a row, let
 * a task stand in for the next shorter one at no cost. They keep prices in the order of lengths,
 * which spares many patterns (Valério de Carvalho's dual cuts). The others are machines. Vectors by
 * row must have a zero after the last.
 */
final class Columns {
  /** Patterns are padded to a multiple of this, so that a product seldom mispredicts a branch. */
  private static final int STRIDE = 4;

  final int[] kindOfRow;
  int rows;
  int count;

  private final Remainder remainder;
  private final int[] rowOfKind;
  private final int[] start;
  private final char[] entries;

  Columns(Remainder remainder, int mostPatterns, int mostTasks) {
    this.remainder = remainder;
    kindOfRow = new int[remainder.kinds()];
    rowOfKind = new int[remainder.kinds()];
    start = new int[remainder.kinds() + mostPatterns + 1];
    entries = new char[mostTasks + (STRIDE - 1) * mostPatterns];
  }

  void clear() {
    rows = 0;
    for (int kind = 0; kind < rowOfKind.length; kind++) {
      rowOfKind[kind] = rows;
      if (remainder.left[kind] > 0) {
        kindOfRow[rows++] = kind;
      }
    }
    count = rows;
    start[count] = 0;
  }

  void add(Pattern pattern) {
    int end = start[count];
    for (int place = 0; place < pattern.size; place++) {
      entries[end++] = (char) rowOfKind[pattern.kinds[place]];
    }
    while (end % STRIDE != 0) {
      entries[end++] = (char) rows;
    }
    start[++count] = end;
  }

  /** Writes each column's product with a vector by row. */
  void times(double[] byRow, double[] byColumn) {
    for (int row = 0; row < rows; row++) {
      byColumn[row] = byRow[row + 1] - byRow[row];
    }
    for (int column = rows, at = 0; column < count; column++) {
      double sum = 0;
      do {
        sum +=
            (byRow[entries[at]] + byRow[entries[at + 1]])
                + (byRow[entries[at + 2]] + byRow[entries[at + 3]]);
        at += STRIDE;
      } while (at < start[column + 1]);
      byColumn[column] = sum;
    }
  }

  /** Subtracts a multiple of each column from a vector by row. */
  void subtract(double[] byColumn, double[] byRow) {
    for (int row = 0; row < rows; row++) {
      byRow[row] += byColumn[row];
      byRow[row + 1] -= byColumn[row];
    }
    for (int column = rows, at = 0; column < count; column++) {
      double amount = byColumn[column];
      do {
        byRow[entries[at]] -= amount;
        byRow[entries[at + 1]] -= amount;
        byRow[entries[at + 2]] -= amount;
        byRow[entries[at + 3]] -= amount;
        at += STRIDE;
      } while (at < start[column + 1]);
    }
    byRow[rows] = 0;
  }

  /** Adds each column's weighted product with its own transpose to an upper triangle. */
  void addSquares(double[] weights, double[][] upper) {
    for (int row = 0; row < rows; row++) {
      upper[row][row] += weights[row];
      if (row + 1 < rows) {
        upper[row][row + 1] -= weights[row];
        upper[row + 1][row + 1] += weights[row];
      }
    }
    for (int column = rows; column < count; column++) {
      double weight = weights[column];
      int end = start[column + 1];
      while (entries[end - 1] == rows) {
        end--;
      }
      for (int at = start[column], run = at; at < end; at++) {
        run = entries[at] == entries[run] ? run : at;
        double[] row = upper[entries[at]];
        for (int other = run; other < end; other++) {
          row[entries[other]] += weight;
        }
      }
    }
  }

  /** Returns the work of one pass over the columns. */
  long size() {
    return count + (long) start[count];
  }
}
