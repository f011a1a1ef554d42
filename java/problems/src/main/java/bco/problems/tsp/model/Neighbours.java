package bco.problems.tsp.model;

import bco.kernel.Rng;
import bco.problems.places.Cities;
import bco.problems.places.Metric;
import java.util.Arrays;

/**
 * The few cities that each city's new edges may lead to, nearest first. The nearest of each
 * quadrant are among them, or a tight cluster would have no edge out.
 */
public final class Neighbours {
  private static final int MOST = 8;
  private static final int MOST_CITIES_TO_SCAN = 1000;

  /** How many each city has. */
  public final int width;

  public final int[] city;
  public final int[] distance;

  public Neighbours(Cities cities) {
    width = Math.min(MOST, cities.count - 1);
    city = new int[cities.count * width];
    distance = new int[city.length];
    KdTree tree = new KdTree(cities.points);
    boolean planar =
        cities.metric != null && cities.metric != Metric.GEO && cities.metric.dimensions() == 2;
    boolean scans = cities.metric == null || (!planar && cities.count <= MOST_CITIES_TO_SCAN);
    int[] found = new int[width];
    for (int from = 0; from < cities.count && width > 0; from++) {
      int size = 0;
      for (int quadrant = 0; quadrant < 4 && cities.metric != null; quadrant++) {
        size = addNew(cities, from, size, found, tree.nearest(from, 1, quadrant, found));
      }
      addNew(
          cities,
          from,
          size,
          found,
          scans
              ? scan(cities, from, found)
              : tree.nearest(from, width, KdTree.ANY_QUADRANT, found));
    }
  }

  public int random(int of, Rng random) {
    return city[of * width + random.nextInt(width)];
  }

  /** Sorts cities into a list that has so many, as far as there is room, and returns its size. */
  private int addNew(Cities cities, int from, int sizeBefore, int[] found, int count) {
    int start = from * width;
    int size = sizeBefore;
    for (int next = 0; next < count && size < width; next++) {
      int other = found[next];
      int at = start;
      while (at < start + size && city[at] != other) {
        at++;
      }
      if (at == start + size) {
        int length = cities.distance(from, other);
        for (; at > start && packed(distance[at - 1], city[at - 1]) > packed(length, other); at--) {
          city[at] = city[at - 1];
          distance[at] = distance[at - 1];
        }
        city[at] = other;
        distance[at] = length;
        size++;
      }
    }
    return size;
  }

  private static int scan(Cities cities, int from, int[] target) {
    long[] nearest = new long[target.length];
    Arrays.fill(nearest, Long.MAX_VALUE);
    for (int other = 0; other < cities.count; other++) {
      long key = packed(cities.distance(from, other), other);
      if (other != from && key < nearest[target.length - 1]) {
        nearest[target.length - 1] = key;
        Arrays.sort(nearest);
      }
    }
    Arrays.setAll(target, at -> (int) nearest[at]);
    return target.length;
  }

  private static long packed(int length, int other) {
    return (long) length << Integer.SIZE | other;
  }
}
