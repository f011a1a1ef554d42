package bco.problems.tsp;

import bco.kernel.Rng;
import java.util.stream.IntStream;

/**
 * The few cities that each city's new edges may lead to, nearest first. The nearest of each
 * quadrant are among them, or a tight cluster would have no edge out.
 */
final class Neighbours {
  private static final int MOST = 8;
  private static final int FOR_EACH_QUADRANT = 1;
  private static final int MOST_CITIES_TO_SCAN = 1000;

  /** How many each city has. */
  final int width;

  final int[] city;
  final int[] distance;

  Neighbours(Cities cities) {
    width = Math.min(MOST, cities.count - 1);
    city = new int[cities.count * width];
    distance = new int[city.length];
    KdTree tree = new KdTree(cities.points);
    boolean planar =
        cities.metric != null && cities.metric != Metric.GEO && cities.metric.dimensions() == 2;
    boolean scans = cities.metric == null || (!planar && cities.count <= MOST_CITIES_TO_SCAN);
    for (int from = 0; from < cities.count && width > 0; from++) {
      int own = from;
      IntStream around =
          IntStream.range(0, cities.metric == null ? 0 : 4)
              .flatMap(quadrant -> tree.nearest(own, FOR_EACH_QUADRANT, quadrant));
      IntStream nearest =
          scans
              ? byDistance(
                  cities, own, IntStream.range(0, cities.count).filter(other -> other != own))
              : tree.nearest(own, width, KdTree.ANY_QUADRANT);
      int[] chosen =
          byDistance(cities, own, IntStream.concat(around, nearest).distinct().limit(width))
              .toArray();
      for (int rank = 0; rank < width; rank++) {
        city[own * width + rank] = chosen[rank];
        distance[own * width + rank] = cities.distance(own, chosen[rank]);
      }
    }
  }

  int random(int of, Rng random) {
    return city[of * width + random.nextInt(width)];
  }

  private static IntStream byDistance(Cities cities, int from, IntStream others) {
    return others
        .mapToLong(other -> (long) cities.distance(from, other) << Integer.SIZE | other)
        .sorted()
        .mapToInt(packed -> (int) packed);
  }
}
