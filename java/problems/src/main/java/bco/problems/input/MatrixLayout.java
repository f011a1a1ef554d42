package bco.problems.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the distances are in a table that is a matrix.
 *
 * @param first the first column of distances, which is 1 if the rows begin with names
 */
public record MatrixLayout(List<DelimitedText.Row> rows, int first, int size) {
  /** Finds the layout in which the rows given have nothing but zeros or blanks on the diagonal. */
  public static Optional<MatrixLayout> of(DelimitedText table) {
    List<DelimitedText.Row> all = table.withoutCount().data();
    int width =
        Math.max(
            table.header().size() - 1,
            all.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    // Places may be named by numbers, which makes the header look like a row.
    List<DelimitedText.Row> below = all.subList(Math.min(1, all.size()), all.size());
    return Stream.of(
            new MatrixLayout(all, 0, width),
            new MatrixLayout(all, 1, Math.max(width, table.header().size()) - 1),
            new MatrixLayout(below, 1, width - 1))
        .filter(
            layout ->
                layout.rows.size() > 1
                    && layout.rows.size() <= layout.size
                    && layout.hasEmptyDiagonal())
        .findFirst();
  }

  public static boolean isBlank(String cell) {
    return cell.matches("[-–]?");
  }

  public boolean isSquare() {
    return rows.size() == size;
  }

  public String cell(int row, int column) {
    return rows.get(row).cell(first + column);
  }

  private boolean hasEmptyDiagonal() {
    return IntStream.range(0, rows.size())
            .allMatch(at -> cell(at, at).matches("[-–]?|0+([.,]0*)?([eE][-+]?\\d+)?"))
        && (DecimalMark.isNumber(cell(1, 0)) || DecimalMark.isNumber(cell(0, 1)));
  }
}
