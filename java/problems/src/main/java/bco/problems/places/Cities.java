package bco.problems.places;

import static java.util.Objects.requireNonNull;

import bco.kernel.problem.Fingerprint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cities of an instance, from 0, and the distances between them. */
public final class Cities {
  public static final int MAX_CITIES = 200_000;
  public static final int MAX_IN_A_MATRIX = 10_000;

  /** These two keep every distance within an int. */
  public static final double MAX_COORDINATE = 3e8;

  public static final int MAX_DISTANCE = 2_000_000_000;

  /** Up to here a table is quicker than a square root, and a cosine is slower than any table. */
  private static final int MOST_TABULATED = 400;

  private static final int MOST_TABULATED_ON_THE_GLOBE = 3000;

  public final int count;

  /** Each city's number in the file. */
  public final int[] numbers;

  /** Three coordinates a city; empty if the file gave a matrix. */
  public final double[] points;

  public final @Nullable Metric metric;
  private final int[] table;
  private final boolean isEuclidean;

  public Cities(int[] numbers, Metric metric, double[] points) {
    this.numbers = numbers;
    this.metric = metric;
    this.points = points;
    count = numbers.length;
    isEuclidean = metric == Metric.EUC_2D || metric == Metric.CEIL_2D;
    int rows =
        count <= (metric.isOnTheGlobe() ? MOST_TABULATED_ON_THE_GLOBE : MOST_TABULATED) ? count : 0;
    table = new int[rows * rows];
    Arrays.setAll(table, cell -> stated(cell / rows, cell % rows));
  }

  public Cities(int count, int[] matrix) {
    this.count = count;
    numbers = IntStream.rangeClosed(1, count).toArray();
    metric = null;
    isEuclidean = false;
    points = new double[0];
    table = matrix;
  }

  public int distance(int from, int to) {
    if (table.length > 0 || !isEuclidean) {
      return table.length > 0 ? table[from * count + to] : stated(from, to);
    }
    // Most large instances are of these two kinds, and this much is short enough to be inlined.
    double dx = points[3 * from] - points[3 * to];
    double dy = points[3 * from + 1] - points[3 * to + 1];
    double length = Math.sqrt(dx * dx + dy * dy);
    return (int) (metric == Metric.CEIL_2D ? Math.ceil(length) : length + 0.5);
  }

  /** Returns a distance straight from the file's numbers. */
  public int stated(int from, int to) {
    return metric == null
        ? table[from * count + to]
        : from == to ? 0 : metric.between(points, 3 * from, 3 * to);
  }

  /**
   * Returns cities with coordinates in another order: city i of the result is {@code order[i]}
   * here.
   */
  public Cities inOrder(int[] order) {
    double[] moved = new double[points.length];
    for (int city = 0; city < count; city++) {
      System.arraycopy(points, 3 * order[city], moved, 3 * city, 3);
    }
    return new Cities(
        Arrays.stream(order).map(city -> numbers[city]).toArray(), requireNonNull(metric), moved);
  }

  /** Numbers the edges, for learning. */
  public int edge(int from, int to) {
    return Math.min(from, to) * count + Math.max(from, to);
  }

  public Fingerprint fingerprint(String problem) {
    return Fingerprint.of(
        problem + " " + (metric == null ? "EXPLICIT" : metric.name()),
        Arrays.stream(metric == null ? table : numbers).asLongStream().toArray(),
        Arrays.stream(points).mapToLong(value -> Double.doubleToLongBits(value + 0.0)).toArray());
  }
}
