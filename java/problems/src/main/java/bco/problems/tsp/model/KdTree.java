package bco.problems.tsp.model;

import java.util.Arrays;

/** Finds a city's nearest others in the plane, in all directions or within one quadrant. */
public final class KdTree {
  static final int ANY_QUADRANT = -1;

  private final double[] points;

  /** Each range has its splitting city in the middle; the axes alternate. */
  private final int[] cities;

  /** For each range, by its middle: the least x and y, then the greatest. */
  private final double[] boxes;

  private int origin;
  private int quadrant;
  private int wanted;
  private int[] found = new int[0];
  private double[] squares = new double[0];

  public KdTree(double[] points) {
    this.points = points;
    cities = new int[points.length / 3];
    Arrays.setAll(cities, city -> city);
    boxes = new double[4 * cities.length];
    arrange(
        new int[][] {ranksAlong(0), ranksAlong(1)}, new long[cities.length], 0, cities.length, 0);
  }

  /** Returns the cities in an order that keeps near ones together. */
  public int[] order() {
    return cities.clone();
  }

  /**
   * Writes up to so many cities, nearest first, and returns how many there are. A quadrant has a
   * bit for each axis, set if its cities lie beyond this one.
   */
  public int nearest(int city, int count, int wantedQuadrant, int[] target) {
    origin = city;
    quadrant = wantedQuadrant;
    wanted = count;
    found = target;
    squares = squares.length < count ? new double[count] : squares;
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    search(0, cities.length, 0);
    int size = 0;
    while (size < count && squares[size] < Double.POSITIVE_INFINITY) {
      size++;
    }
    return size;
  }

  /** Returns whole numbers that compare as the coordinates do. */
  private int[] ranksAlong(int axis) {
    double[] sorted = new double[cities.length];
    Arrays.setAll(sorted, city -> points[3 * city + axis]);
    Arrays.sort(sorted);
    int[] ranks = new int[cities.length];
    Arrays.setAll(ranks, city -> Arrays.binarySearch(sorted, points[3 * city + axis]));
    return ranks;
  }

  /** The sort is stable. That settles ties among neighbours, on which seeded results depend. */
  private void arrange(int[][] ranks, long[] keys, int from, int to, int axis) {
    if (from == to) {
      return;
    }
    for (int at = from; at < to; at++) {
      keys[at] = (long) ranks[axis][cities[at]] << 42 | (long) at << 21 | cities[at];
    }
    Arrays.sort(keys, from, to);
    for (int at = from; at < to; at++) {
      cities[at] = (int) keys[at] & ((1 << 21) - 1);
    }
    int middle = (from + to) >>> 1;
    for (int side = 0; side < 2; side++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int at = from; at < to; at++) {
        least = Math.min(least, points[3 * cities[at] + side]);
        greatest = Math.max(greatest, points[3 * cities[at] + side]);
      }
      boxes[4 * middle + side] = least;
      boxes[4 * middle + 2 + side] = greatest;
    }
    arrange(ranks, keys, from, middle, 1 - axis);
    arrange(ranks, keys, middle + 1, to, 1 - axis);
  }

  private void search(int from, int to, int axis) {
    int middle = (from + to) >>> 1;
    if (from == to || squareTo(boxes, 4 * middle, 4 * middle + 2) >= squares[wanted - 1]) {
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
    int at = wanted;
    for (; at > 0 && square < squares[at - 1]; at--) {
      if (at < wanted) {
        found[at] = found[at - 1];
        squares[at] = squares[at - 1];
      }
    }
    if (at < wanted) {
      found[at] = city;
      squares[at] = square;
    }
  }
}
