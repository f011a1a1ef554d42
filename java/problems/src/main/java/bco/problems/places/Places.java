package bco.problems.places;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Input;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import bco.problems.input.FileKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Places as a file gave them.
 *
 * @param decimals the distances count in units of this decimal place
 * @param names one for each place, or none
 * @param notes how the file was read
 */
public record Places(
    String title, Cities cities, int decimals, List<String> names, List<String> notes) {
  public static final String TSPLIB = "tsplib";
  public static final String POINTS = "points";
  public static final String MATRIX = "matrix";
  private static final int MOST_SHOWN = 300;

  public static final List<OptionHelp> OPTIONS =
      List.of(
          new OptionHelp(
              "coordinates",
              "KIND",
              "tsp, pcenter: x-y, lat-lon or lon-lat, where no headings say; for a TSPLIB file, in place of its rules."),
          new OptionHelp(
              "columns",
              "A,B",
              "tsp, pcenter: a table's columns of coordinates, by heading or number."));

  /** Claims the files that are places, by what they are or by what the options say of them. */
  public static Optional<Detection> detect(Source source, Options options) {
    FileKind kind = FileKind.ofReadable(source);
    if (kind == FileKind.TSPLIB) {
      return Optional.of(Detection.fits(TSPLIB));
    }
    if (options.has("machines")
        || options.has("column")
        || kind == FileKind.CNF
        || kind == FileKind.CMAX) {
      return Optional.empty();
    }
    if (kind == FileKind.COORDINATES || options.has("coordinates") || options.has("columns")) {
      return Optional.of(Detection.fits(POINTS));
    }
    return kind == FileKind.MATRIX
        ? Optional.of(Detection.fits(MATRIX))
        : kind == FileKind.PAIRS || kind == FileKind.COUNTED_PAIRS
            ? Optional.of(Detection.resembles(POINTS))
            : Optional.empty();
  }

  public static Places read(Input input) {
    FileKind kind = FileKind.ofReadable(input.source());
    if (kind == FileKind.CNF || kind == FileKind.CMAX) {
      throw kind.refusal(input.source(), ", and no list of places");
    }
    return switch (input.format()) {
      case POINTS -> new PointTable(input).read();
      case MATRIX -> DistanceTable.read(input);
      default -> new TsplibReader(input).read();
    };
  }

  /**
   * Returns the places of a TSPLIB file as the literature on p-center takes them: with distances in
   * the plane to 0.01.
   */
  public Places toHundredths() {
    Metric metric = cities.metric;
    if (metric == null || metric.isOnTheGlobe() || !notes.isEmpty()) {
      return this;
    }
    int places =
        (int)
            Math.max(
                0,
                Math.min(
                    2,
                    Math.floor(
                        Math.log10(Cities.MAX_COORDINATE / Coordinates.extentOf(cities.points)))));
    double scale = Math.pow(10, places);
    return new Places(
        title,
        new Cities(
            cities.numbers,
            metric == Metric.CEIL_2D || metric == Metric.ATT ? Metric.EUC_2D : metric,
            Arrays.stream(cities.points).map(value -> value * scale).toArray()),
        places,
        names,
        List.of(
            "distances to " + Coordinates.unitOf(places) + ", in place of TSPLIB's whole ones"));
  }

  /** Warns if the places are so close that most near distances round to nothing. */
  public Places checkedForRounding(Input input) {
    double extent =
        cities.metric == null || cities.metric.isOnTheGlobe()
            ? 0
            : Coordinates.extentOf(cities.points);
    if (extent > 0 && extent < Math.sqrt(cities.count)) {
      input
          .warnings()
          .accept(
              input.source().name()
                  + ": distances are rounded to "
                  + Coordinates.unitOf(decimals)
                  + ", and these places are so close that "
                  + (extent < 0.5 ? "every distance rounds to 0" : "many or all round to 0")
                  + "; --coordinates x-y keeps their fractions");
    }
    return this;
  }

  /** Hashes the distances with their unit. */
  public Fingerprint fingerprint(String problem) {
    return cities.fingerprint(decimals == 0 ? problem : problem + " " + decimals);
  }

  /** Returns the place with each of some numbers from the file. */
  public int[] indicesOf(int[] numbers, String noun) {
    Map<Integer, Integer> byNumber = new HashMap<>();
    IntStream.range(0, cities.count).forEach(city -> byNumber.put(cities.numbers[city], city));
    return Arrays.stream(numbers)
        .map(
            number ->
                Optional.ofNullable(byNumber.get(number))
                    .orElseThrow(
                        () ->
                            new InvalidSolutionException(
                                "the instance has no " + noun + " " + number)))
        .toArray();
  }

  /**
   * Returns a line with each of some places' number and name, unless they have no names or are too
   * many.
   */
  public Optional<List<String>> listed(int[] numbers) {
    return names.isEmpty() || numbers.length > MOST_SHOWN
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(indicesOf(numbers, "place"))
                .mapToObj(
                    city ->
                        String.format(
                            "%7d  %s", cities.numbers[city], Words.printable(names.get(city))))
                .toList());
  }
}
