package bco.problems.places;

import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.input.DecimalMark;
import bco.problems.input.DelimitedText;
import bco.problems.input.FileKind;
import bco.problems.input.Heading;
import bco.problems.input.SummaryLabel;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads places from a table or a bare list of coordinates. */
final class PointTable {
  private final Input input;
  private final Options options;
  private final DelimitedText table;
  private final List<DelimitedText.Row> rows;

  PointTable(Input input) {
    this.input = input;
    options = input.options();
    DelimitedText whole = FileKind.tableOf(input.source());
    table = whole.withoutCount();
    rows = table.data();
    if (rows.isEmpty() || rows.size() > Cities.MAX_CITIES) {
      throw new InputException(
          table.file()
              + ": expected from 1 to "
              + Cities.MAX_CITIES
              + " rows of coordinates, found "
              + rows.size());
    }
    DelimitedText.Row first = whole.data().get(0);
    if (whole.data().size() > rows.size() && !first.cell(0).equals(Integer.toString(rows.size()))) {
      throw whole.expected(first, "the number of places, " + rows.size(), first.cell(0));
    }
  }

  Places read() {
    int[] globe = headed(Heading.LATITUDE, Heading.LONGITUDE);
    int[] plane = headed(Heading.X, Heading.Y, Heading.Z);
    int[] axes =
        options
            .text("columns")
            .map(
                list ->
                    Arrays.stream(list.split(",", -1))
                        .mapToInt(name -> table.chosen("columns", name))
                        .toArray())
            .orElseGet(
                () ->
                    globe.length == 2 ? globe : plane.length >= 2 ? plane : table.numericColumns());
    if (axes.length != 2 && !(axes.length == 3 && (options.has("columns") || plane.length == 3))) {
      throw new InputException(
          table.place(rows.get(0))
              + "expected two columns of coordinates, found "
              + (axes.length == 0 ? "none" : table.described(Arrays.stream(axes)))
              + "; name them with --columns");
    }
    boolean named = Arrays.stream(axes).allMatch(axis -> Heading.isKnown(table.heading(axis)));
    Coordinates byHeading =
        table.isHeaded(axes[0], Heading.LATITUDE)
            ? Coordinates.LAT_LON
            : table.isHeaded(axes[0], Heading.LONGITUDE) ? Coordinates.LON_LAT : Coordinates.X_Y;
    Coordinates kind =
        options.has("coordinates") ? options.choice("coordinates", byHeading) : byHeading;
    if (!named && !options.has("coordinates")) {
      input
          .warnings()
          .accept(
              "read "
                  + table.file()
                  + " as the x and y of "
                  + Words.count(rows.size(), "place")
                  + "; --coordinates x-y confirms that, and lat-lon reads degrees. Tasks need --machines, and a problem of your own --plugin");
    }
    DecimalMark mark = table.markOf(rows, options, axes);
    double[] points = new double[3 * rows.size()];
    for (int place = 0; place < rows.size(); place++) {
      DelimitedText.Row row = rows.get(place);
      table.requireNoWiderThan(Math.max(table.header().size(), rows.get(0).cells().size()), row);
      for (int axis = 0; axis < axes.length; axis++) {
        String cell = row.cell(axes[axis]);
        points[3 * place + axis] =
            mark.parse(cell)
                .map(BigDecimal::doubleValue)
                .filter(value -> Math.abs(value) < 1e15)
                .orElseThrow(() -> table.expected(row, "a coordinate", cell));
      }
    }
    int[] others =
        IntStream.range(0, table.width())
            .filter(column -> Arrays.stream(axes).noneMatch(axis -> axis == column))
            .toArray();
    int name =
        options
            .text("names")
            .map(heading -> table.chosen("names", heading))
            .orElseGet(
                () ->
                    Arrays.stream(others)
                        .filter(column -> table.holds(column, cell -> !DecimalMark.isNumber(cell)))
                        .boxed()
                        .min(Comparator.comparing(column -> !table.isHeaded(column, Heading.NAME)))
                        .orElse(-1));
    Stream.of(rows.get(0), rows.get(rows.size() - 1))
        .filter(row -> name >= 0 && SummaryLabel.isAllOf(row.cell(name)))
        .distinct()
        .forEach(
            row ->
                input
                    .warnings()
                    .accept(
                        table.place(row)
                            + "took "
                            + Words.quote(row.cell(name))
                            + " for a place; if it sums up the others, remove it"));
    table.preamble().stream()
        .filter(
            row ->
                table.header().isEmpty()
                    && row.hasNumber()
                    && !row.looksLikeAComment()
                    && row.cells().size() > 1)
        .findFirst()
        .ifPresent(
            row ->
                input
                    .warnings()
                    .accept(
                        table.place(row)
                            + "took this row for a title; if it is a place, it lacks a coordinate"));
    String origin =
        (kind == Coordinates.X_Y
                ? "coordinates"
                : kind == Coordinates.LAT_LON ? "latitude and longitude" : "longitude and latitude")
            + " from "
            + table.described(Arrays.stream(axes))
            + (name < 0 ? "" : "; names from " + table.described(name))
            + table.preamble().stream()
                .map(row -> "; left out line " + row.line())
                .collect(Collectors.joining());
    return kind.places(
        input,
        "",
        numbersIn(others),
        points,
        name < 0 ? List.of() : rows.stream().map(row -> row.cell(name)).toList(),
        origin);
  }

  private int[] headed(Heading... kinds) {
    return Arrays.stream(kinds)
        .flatMapToInt(kind -> Arrays.stream(table.columns(kind)).limit(1))
        .toArray();
  }

  /** Returns the file's own numbers of the places, or else counts them from 1. */
  private int[] numbersIn(int[] columns) {
    return Arrays.stream(columns)
        .filter(column -> table.isHeaded(column, Heading.ID) || table.counts(column))
        .filter(column -> rows.stream().allMatch(row -> row.cell(column).matches("\\d{1,9}")))
        .mapToObj(
            column ->
                rows.stream()
                    .mapToInt(row -> Integer.parseInt(row.cell(column)))
                    .distinct()
                    .toArray())
        .filter(numbers -> numbers.length == rows.size())
        .findFirst()
        .orElseGet(() -> IntStream.rangeClosed(1, rows.size()).toArray());
  }
}
