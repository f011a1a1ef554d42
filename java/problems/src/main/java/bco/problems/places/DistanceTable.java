package bco.problems.places;

import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.problems.input.DecimalMark;
import bco.problems.input.DelimitedText;
import bco.problems.input.FileKind;
import bco.problems.input.MatrixLayout;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a square table of distances, with or without names. One of its triangles may be blank. */
final class DistanceTable {
  private static final int MOST_DECIMALS = 15;

  private DistanceTable() {}

  static Places read(Input input) {
    DelimitedText table = FileKind.tableOf(input.source());
    MatrixLayout layout =
        MatrixLayout.of(table)
            .filter(MatrixLayout::isSquare)
            .filter(square -> square.size() <= Cities.MAX_IN_A_MATRIX)
            .orElseThrow(
                () ->
                    new InputException(
                        table.file()
                            + ": expected a square matrix of up to "
                            + Cities.MAX_IN_A_MATRIX
                            + " places, with its rows and columns in one order, and zeros or blanks on its diagonal"));
    int count = layout.size();
    List<String> names =
        layout.first() > 0
            ? layout.rows().stream().map(row -> row.cell(0)).toList()
            : table.header().size() == count ? table.header() : List.of();
    if (layout.first() > 0
        && table.header().size() >= count
        && !table
            .header()
            .subList(table.header().size() - count, table.header().size())
            .equals(names)) {
      input
          .warnings()
          .accept(
              table.file()
                  + ": the columns are not named as the rows are, and are taken to be in their order");
    }
    DecimalMark mark =
        table.markOf(
            layout.rows(),
            input.options(),
            IntStream.range(layout.first(), layout.first() + count).toArray());
    double[] distances = new double[count * count];
    int needed = 0;
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < from; to++) {
        DelimitedText.Row row = layout.rows().get(from);
        BigDecimal there = distanceIn(table, layout, mark, from, to);
        BigDecimal back = distanceIn(table, layout, mark, to, from);
        if (there.subtract(back).abs().compareTo(there.movePointLeft(12)) > 0) {
          throw new InputException(
              table.place(row)
                  + "expected a symmetric matrix, found "
                  + there
                  + " from place "
                  + (from + 1)
                  + " to "
                  + (to + 1)
                  + " and "
                  + back
                  + " back");
        }
        needed = Math.max(needed, there.stripTrailingZeros().scale());
        distances[from * count + to] = there.doubleValue();
        distances[to * count + from] = there.doubleValue();
      }
    }
    int room =
        (int)
            Math.min(
                MOST_DECIMALS,
                Math.floor(
                    Math.log10(Cities.MAX_DISTANCE / Arrays.stream(distances).max().orElse(0))));
    int decimals = Math.min(needed, room);
    if (decimals < needed) {
      input
          .warnings()
          .accept(
              table.file()
                  + ": rounded the distances to "
                  + Coordinates.unitOf(decimals)
                  + ", since they have more digits than can be kept");
    }
    double scale = Math.pow(10, decimals);
    return new Places(
        "",
        new Cities(
            count,
            Arrays.stream(distances)
                .mapToInt(distance -> (int) Math.round(distance * scale))
                .toArray()),
        decimals,
        names,
        List.of(
            "a matrix of distances in the file's own unit"
                + (names.isEmpty() ? "" : ", with names")
                + table.preamble().stream()
                    .map(row -> "; left out line " + row.line())
                    .collect(Collectors.joining())));
  }

  private static BigDecimal distanceIn(
      DelimitedText table, MatrixLayout layout, DecimalMark mark, int from, int to) {
    String cell =
        MatrixLayout.isBlank(layout.cell(from, to)) ? layout.cell(to, from) : layout.cell(from, to);
    return mark.parse(cell)
        .filter(distance -> distance.signum() >= 0 && distance.doubleValue() <= Cities.MAX_DISTANCE)
        .orElseThrow(
            () ->
                table.expected(
                    layout.rows().get(from),
                    "a distance from 0 to " + Cities.MAX_DISTANCE + " to place " + (to + 1),
                    cell));
  }
}
