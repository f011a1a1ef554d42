package bco.problems.tsp.bound;

import bco.problems.places.Cities;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Held and Karp's lower bound: the cheapest 1-tree, with penalties that push each degree towards 2.
 * Any penalties give a true bound, so the ascent stops after a fixed amount of work.
 */
public final class HeldKarp {
  private static final double MOST_EDGE_VISITS = 3e7;
  private static final int MOST_STEPS = 1500;
  private static final int FEWEST_STEPS = 10;
  private static final int HALVINGS = 15;

  private final Cities cities;
  private final double[] penalty;
  private final int[] excessDegree;

  private HeldKarp(Cities cities) {
    this.cities = cities;
    penalty = new double[cities.count];
    excessDegree = new int[cities.count];
  }

  /** Returns 0 for an instance that is too large. */
  public static long bound(Cities cities) {
    int count = cities.count;
    if (count <= 3) {
      return IntStream.range(0, count)
          .mapToLong(city -> cities.distance(city, (city + 1) % count))
          .sum();
    }
    int steps = (int) Math.min(MOST_STEPS, 2 * MOST_EDGE_VISITS / count / count);
    return steps < FEWEST_STEPS ? 0 : new HeldKarp(cities).ascend(steps);
  }

  private long ascend(int steps) {
    double best = 0;
    double boldness = 1;
    int stalled = 0;
    for (int step = 0; step < steps; step++) {
      double value = cheapestTree();
      stalled = value > best ? 0 : stalled + 1;
      best = Math.max(best, value);
      if (stalled > steps / (2 * HALVINGS)) {
        boldness /= 2;
        stalled = 0;
      }
      double squares =
          Arrays.stream(excessDegree).mapToDouble(excess -> (double) excess * excess).sum();
      if (squares == 0) {
        break;
      }
      double stride = boldness * (1.1 * best - value) / squares;
      Arrays.setAll(penalty, city -> penalty[city] + stride * excessDegree[city]);
    }
    // The margin is far above what rounding can add.
    return Math.max(0, (long) Math.ceil(best * (1 - 1e-9) - 1e-4));
  }

  /** Prim's tree on all cities but the first, which is then joined by its two cheapest edges. */
  private double cheapestTree() {
    int count = cities.count;
    Arrays.fill(excessDegree, -2);
    int[] outside = IntStream.range(2, count).toArray();
    int[] link = new int[count];
    double[] price = new double[count];
    Arrays.fill(price, Double.POSITIVE_INFINITY);
    double total = -2 * Arrays.stream(penalty).sum();
    int newest = 1;
    for (int left = outside.length; left > 0; left--) {
      int cheapest = 0;
      for (int at = 0; at < left; at++) {
        int city = outside[at];
        double viaNewest = weight(newest, city);
        if (viaNewest < price[city]) {
          price[city] = viaNewest;
          link[city] = newest;
        }
        cheapest = price[city] < price[outside[cheapest]] ? at : cheapest;
      }
      newest = outside[cheapest];
      outside[cheapest] = outside[left - 1];
      total += join(newest, link[newest]);
    }
    int first = nearestToStart(0);
    return total + join(0, first) + join(0, nearestToStart(first));
  }

  private int nearestToStart(int except) {
    int nearest = except == 1 ? 2 : 1;
    for (int city = 1; city < cities.count; city++) {
      nearest = city != except && weight(0, city) < weight(0, nearest) ? city : nearest;
    }
    return nearest;
  }

  private double join(int from, int to) {
    excessDegree[from]++;
    excessDegree[to]++;
    return weight(from, to);
  }

  private double weight(int from, int to) {
    return cities.distance(from, to) + penalty[from] + penalty[to];
  }
}
