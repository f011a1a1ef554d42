package bco.problems.tsp;

import bco.kernel.problem.Fingerprint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cities of an instance, from 0, and the distances between them. */
final class Cities {
  static final int MAX_CITIES = 200_000;
  static final int MAX_IN_A_MATRIX = 10_000;

  /** These two keep every distance within an int. */
  static final double MAX_COORDINATE = 3e8;

  static final int MAX_DISTANCE = 2_000_000_000;

  /** Up to here a table is quicker than a square root, and a cosine is slower than any table. */
  private static final int MOST_TABULATED = 400;

  private static final int MOST_TABULATED_ON_THE_GLOBE = 3000;

  final int count;

  /** Each city's number in the file. */
  final int[] numbers;

  /** Three coordinates a city; empty if the file gave a matrix. */
  final double[] points;

  final @Nullable Metric metric;
  private final int[] table;

  Cities(int[] numbers, Metric metric, double[] points) {
    this.numbers = numbers;
    this.metric = metric;
    this.points = points;
    count = numbers.length;
    int rows =
        count <= (metric == Metric.GEO ? MOST_TABULATED_ON_THE_GLOBE : MOST_TABULATED) ? count : 0;
    table = new int[rows * rows];
    Arrays.setAll(table, cell -> stated(cell / rows, cell % rows));
  }

  Cities(int count, int[] matrix) {
    this.count = count;
    numbers = IntStream.rangeClosed(1, count).toArray();
    metric = null;
    points = new double[0];
    table = matrix;
  }

  int distance(int from, int to) {
    return table.length > 0 ? table[from * count + to] : stated(from, to);
  }

  /** Returns a distance straight from the file's numbers. */
  int stated(int from, int to) {
    return metric == null
        ? table[from * count + to]
        : from == to ? 0 : metric.between(points, 3 * from, 3 * to);
  }

  /** Numbers the edges, for learning. */
  int edge(int from, int to) {
    return Math.min(from, to) * count + Math.max(from, to);
  }

  Fingerprint fingerprint() {
    return Fingerprint.of(
        TspProblem.NAME + " " + (metric == null ? "EXPLICIT" : metric.name()),
        Arrays.stream(metric == null ? table : numbers).asLongStream().toArray(),
        Arrays.stream(points).mapToLong(value -> Double.doubleToLongBits(value + 0.0)).toArray());
  }
}
