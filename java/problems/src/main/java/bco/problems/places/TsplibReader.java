package bco.problems.places;

import bco.kernel.problem.Input;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import bco.problems.input.TsplibHeader;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads TSPLIB's symmetric instances. */
final class TsplibReader {
  private static final String EXPLICIT = "EXPLICIT";
  private static final List<String> WEIGHT_TYPES =
      Stream.concat(
              Arrays.stream(Metric.values())
                  .filter(metric -> metric != Metric.SPHERE)
                  .map(Metric::name),
              Stream.of(EXPLICIT))
          .toList();
  private static final List<String> LAYOUTS =
      List.of(
          "FULL_MATRIX",
          "UPPER_ROW",
          "LOWER_ROW",
          "UPPER_DIAG_ROW",
          "LOWER_DIAG_ROW",
          "UPPER_COL",
          "LOWER_COL",
          "UPPER_DIAG_COL",
          "LOWER_DIAG_COL");

  private final Input input;
  private final Tokens tokens;
  private final TsplibHeader header;

  TsplibReader(Input input) {
    this.input = input;
    tokens = input.tokens();
    header = new TsplibHeader(input.source(), tokens, input.warnings());
  }

  Places read() {
    Cities cities = cities();
    if (cities.metric != null && input.options().has("coordinates")) {
      return input
          .options()
          .choice("coordinates", Coordinates.X_Y)
          .places(
              input,
              header.text("NAME"),
              cities.numbers,
              cities.points,
              List.of(),
              "TSPLIB's coordinates, without its rules");
    }
    // As a double, 48.6 may be a little less.
    if (cities.metric == Metric.GEO
        && Arrays.stream(cities.points).anyMatch(value -> Math.abs(value) % 1 > 0.6 - 1e-9)) {
      input
          .warnings()
          .accept(
              input.source().name()
                  + ": GEO takes the digits after the point for minutes, and some here are above 59; for decimal degrees, give --coordinates lat-lon");
    }
    return new Places(header.text("NAME"), cities, 0, List.of(), List.of());
  }

  private Cities cities() {
    Cities cities = null;
    for (String section = header.nextSection();
        !section.equals("EOF");
        section = header.nextSection()) {
      if (!header.text("TYPE").isEmpty()) {
        header.choice("TYPE", List.of("TSP"));
      }
      String type = header.choice("EDGE_WEIGHT_TYPE", WEIGHT_TYPES);
      boolean explicit = type.equals(EXPLICIT);
      if (cities == null
          && section.equals(explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION")) {
        cities = explicit ? matrix() : coordinates(Metric.valueOf(type));
      } else if (section.equals("DISPLAY_DATA_SECTION")
          || (explicit && section.equals("NODE_COORD_SECTION"))) {
        while (tokens.peek().matches("[-+.\\d].*")) {
          tokens.skipLine();
        }
      } else {
        throw tokens.error(
            "expected the distances once and nothing that restricts tours, found a "
                + Words.printable(section));
      }
    }
    if (cities == null) {
      throw tokens.error(
          "expected a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION, found the end of the file");
    }
    return cities;
  }

  private Cities coordinates(Metric metric) {
    int count = header.dimension(Cities.MAX_CITIES);
    int[] numbers = new int[count];
    double[] points = new double[3 * count];
    Set<Integer> seen = new HashSet<>();
    for (int city = 0; city < count; city++) {
      int line = tokens.line();
      numbers[city] =
          tokens.nextInt("the number of city " + (city + 1) + " of " + count, 0, Integer.MAX_VALUE);
      if (!seen.add(numbers[city])) {
        throw tokens.error("expected a new city, found city " + numbers[city] + " again");
      }
      for (int axis = 0; axis < metric.dimensions(); axis++) {
        if (tokens.line() != line) {
          throw tokens.expected(metric.dimensions() + " coordinates on line " + line);
        }
        points[3 * city + axis] =
            tokens.nextReal("a coordinate", -Cities.MAX_COORDINATE, Cities.MAX_COORDINATE);
      }
    }
    if (tokens.peekDecimal().filter(number -> number.signum() >= 0).isPresent()) {
      throw tokens.error("expected " + count + " cities, as DIMENSION says, found more");
    }
    return new Cities(numbers, metric, points);
  }

  private Cities matrix() {
    int count = header.dimension(Cities.MAX_IN_A_MATRIX);
    String layout = header.choice("EDGE_WEIGHT_FORMAT", LAYOUTS);
    boolean full = layout.equals("FULL_MATRIX");
    // The columns of one triangle are the rows of the other.
    boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
    int diagonal = layout.contains("DIAG") ? 1 : 0;
    int needed = full ? count * count : count * (count - 1) / 2 + diagonal * count;
    if (tokens.remaining() < needed) {
      throw tokens.error(
          "expected " + needed + " distances from here on, found at most " + tokens.remaining());
    }
    int[] matrix = new int[count * count];
    for (int row = 0; row < count; row++) {
      int end = full || upper ? count : row + diagonal;
      for (int column = full || !upper ? 0 : row + 1 - diagonal; column < end; column++) {
        int distance = tokens.nextInt("a distance", 0, Cities.MAX_DISTANCE);
        if (full && column < row && distance != matrix[row * count + column]) {
          throw tokens.error(
              "expected a symmetric matrix, found "
                  + distance
                  + " from city "
                  + (row + 1)
                  + " to "
                  + (column + 1)
                  + " and "
                  + matrix[row * count + column]
                  + " back");
        }
        matrix[row * count + column] = row == column ? 0 : distance;
        matrix[column * count + row] = matrix[row * count + column];
      }
    }
    if (tokens.peekDecimal().isPresent()) {
      throw tokens.error(
          "expected the "
              + needed
              + " distances of "
              + count
              + " cities, as DIMENSION says, found more");
    }
    return new Cities(count, matrix);
  }
}
