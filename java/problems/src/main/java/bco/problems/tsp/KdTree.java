package bco.problems.tsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Finds a city's nearest others in the plane, in all directions or within one quadrant. */
final class KdTree {
  static final int ANY_QUADRANT = -1;

  private final double[] points;

  /** Each range has its splitting city in the middle; the axes alternate. */
  private final int[] cities;

  /** For each range, by its middle: the least x and y, then the greatest. */
  private final double[] boxes;

  private int origin;
  private int quadrant;
  private int[] found = new int[0];
  private double[] squares = new double[0];

  KdTree(double[] points) {
    this.points = points;
    Integer[] sorted = IntStream.range(0, points.length / 3).boxed().toArray(Integer[]::new);
    boxes = new double[4 * sorted.length];
    arrange(sorted, 0, sorted.length, 0);
    cities = Arrays.stream(sorted).mapToInt(Integer::intValue).toArray();
  }

  /** A quadrant has a bit for each axis, set if its cities lie beyond this one. */
  IntStream nearest(int city, int count, int wantedQuadrant) {
    origin = city;
    quadrant = wantedQuadrant;
    found = new int[count];
    squares = new double[count];
    Arrays.fill(found, -1);
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    search(0, cities.length, 0);
    return Arrays.stream(found).filter(other -> other >= 0);
  }

  private void arrange(Integer[] sorted, int from, int to, int axis) {
    if (from == to) {
      return;
    }
    Arrays.sort(sorted, from, to, Comparator.comparingDouble(city -> points[3 * city + axis]));
    int middle = (from + to) >>> 1;
    for (int side = 0; side < 2; side++) {
      int own = side;
      DoubleSummaryStatistics extent =
          Arrays.stream(sorted, from, to)
              .mapToDouble(city -> points[3 * city + own])
              .summaryStatistics();
      boxes[4 * middle + side] = extent.getMin();
      boxes[4 * middle + 2 + side] = extent.getMax();
    }
    arrange(sorted, from, middle, 1 - axis);
    arrange(sorted, middle + 1, to, 1 - axis);
  }

  private void search(int from, int to, int axis) {
    int middle = (from + to) >>> 1;
    if (from == to || squareTo(boxes, 4 * middle, 4 * middle + 2) >= squares[squares.length - 1]) {
      return;
    }
    int city = cities[middle];
    if (city != origin) {
      offer(city, squareTo(points, 3 * city, 3 * city));
    }
    boolean lowFirst = points[3 * origin + axis] < points[3 * city + axis];
    search(lowFirst ? from : middle + 1, lowFirst ? middle : to, 1 - axis);
    search(lowFirst ? middle + 1 : from, lowFirst ? to : middle, 1 - axis);
  }

  /** Returns the squared distance to a box, or infinity if that is outside the quadrant. */
  private double squareTo(double[] corners, int low, int high) {
    double square = 0;
    for (int axis = 0; axis < 2; axis++) {
      double own = points[3 * origin + axis];
      boolean beyond = ((quadrant >> axis) & 1) == 1;
      if (quadrant != ANY_QUADRANT
          && (beyond ? corners[high + axis] <= own : corners[low + axis] > own)) {
        return Double.POSITIVE_INFINITY;
      }
      double gap = Math.max(0, Math.max(corners[low + axis] - own, own - corners[high + axis]));
      square += gap * gap;
    }
    return square;
  }

  private void offer(int city, double square) {
    int at = found.length;
    for (; at > 0 && square < squares[at - 1]; at--) {
      if (at < found.length) {
        found[at] = found[at - 1];
        squares[at] = squares[at - 1];
      }
    }
    if (at < found.length) {
      found[at] = city;
      squares[at] = square;
    }
  }
}
