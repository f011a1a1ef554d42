package bco.problems.places;

import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the coordinates of a table are. It scales them so that whole distances keep about eight
 * digits of the longest.
 */
enum Coordinates {
  X_Y,
  LAT_LON,
  LON_LAT;

  /** The mean radius, by the International Union of Geodesy and Geophysics. */
  private static final double EARTH_KILOMETRES = 6371.0088;

  private static final double LONGEST_IN_UNITS = 1e8;
  private static final int MOST_DECIMALS = 15;
  private static final int MOST_DECIMALS_OF_A_KILOMETRE = 6;

  /** Takes three numbers a place, of which the third may be 0. */
  Places places(
      Input input, String title, int[] numbers, double[] given, List<String> names, String origin) {
    double[] points = this == X_Y ? given.clone() : onTheEarth(input, numbers, given);
    double extent = extentOf(points);
    int decimals =
        extent == 0
            ? 0
            : (int)
                Math.max(
                    0,
                    Math.min(
                        this == X_Y ? MOST_DECIMALS : MOST_DECIMALS_OF_A_KILOMETRE,
                        Math.floor(Math.log10(LONGEST_IN_UNITS / extent))));
    if (extent > Cities.MAX_COORDINATE) {
      throw new InputException(
          input.source().name()
              + ": expected places within "
              + Words.number(Cities.MAX_COORDINATE)
              + " of each other; use a larger unit");
    }
    double scale = Math.pow(10, decimals);
    Arrays.setAll(points, at -> points[at] * scale);
    if (this != X_Y) {
      // Every point must round to the same diameter.
      double stretch = Math.rint(EARTH_KILOMETRES * scale) / (EARTH_KILOMETRES * scale);
      Arrays.setAll(points, at -> points[at] * stretch);
    }
    if (distinct(points, Math::rint) < distinct(given, value -> value + 0.0) && this == X_Y) {
      input
          .warnings()
          .accept(
              input.source().name()
                  + ": some places are too close for distances to "
                  + unitOf(decimals)
                  + " to tell them apart");
    }
    boolean flat = IntStream.range(0, numbers.length).allMatch(place -> given[3 * place + 2] == 0);
    return new Places(
        title,
        new Cities(
            numbers, this != X_Y ? Metric.SPHERE : flat ? Metric.EUC_2D : Metric.EUC_3D, points),
        decimals,
        names,
        List.of(
            origin
                + "; "
                + (this == X_Y
                    ? "straight distances in the file's own unit"
                    : "great-circle distances in km")
                + ", to "
                + unitOf(decimals)));
  }

  static String unitOf(int decimals) {
    return BigDecimal.valueOf(1, decimals).toPlainString();
  }

  /** Returns the diagonal of the box around some points. */
  static double extentOf(double[] points) {
    return Math.sqrt(
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    IntStream.range(0, points.length / 3)
                        .mapToDouble(place -> points[3 * place + axis])
                        .summaryStatistics())
            .mapToDouble(range -> Math.pow(range.getMax() - range.getMin(), 2))
            .sum());
  }

  private static long distinct(double[] points, DoubleUnaryOperator rounding) {
    return IntStream.range(0, points.length / 3)
        .mapToObj(
            place -> Arrays.stream(points, 3 * place, 3 * place + 3).map(rounding).boxed().toList())
        .distinct()
        .count();
  }

  /**
   * The globe is turned so that the first place is at its top. The first two axes then make a map,
   * on which neighbours are looked for.
   */
  private double[] onTheEarth(Input input, int[] numbers, double[] degrees) {
    int north = this == LAT_LON ? 0 : 1;
    double tilt = Math.toRadians(degrees[north]);
    double[] points = new double[degrees.length];
    for (int at = 0; at < degrees.length; at += 3) {
      if (Math.abs(degrees[at + north]) > 90 || Math.abs(degrees[at + 1 - north]) > 360) {
        throw new InputException(
            input.source().name()
                + ": expected a latitude within ±90 and a longitude within ±360, found "
                + Words.number(degrees[at + north])
                + " and "
                + Words.number(degrees[at + 1 - north])
                + " for place "
                + numbers[at / 3]
                + "; --coordinates says what the columns are");
      }
      double latitude = Math.toRadians(degrees[at + north]);
      double longitude = Math.toRadians(degrees[at + 1 - north] - degrees[1 - north]);
      double outward = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      points[at] = EARTH_KILOMETRES * StrictMath.cos(latitude) * StrictMath.sin(longitude);
      points[at + 1] =
          EARTH_KILOMETRES
              * (StrictMath.sin(latitude) * StrictMath.cos(tilt) - outward * StrictMath.sin(tilt));
      points[at + 2] =
          EARTH_KILOMETRES
              * (StrictMath.sin(latitude) * StrictMath.sin(tilt) + outward * StrictMath.cos(tilt));
    }
    return points;
  }
}
