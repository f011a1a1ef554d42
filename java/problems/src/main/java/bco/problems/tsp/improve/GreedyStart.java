package bco.problems.tsp.improve;

import bco.kernel.Rng;
import bco.problems.places.Cities;
import bco.problems.tsp.model.Neighbours;
import java.util.Arrays;

/**
 * Builds a first tour from the shortest edges that fit. Their lengths are blurred at random, so
 * that each bee gets another tour.
 */
final class GreedyStart {

  private static final int KEY_BITS = 12;

  private final Cities cities;
  private final Neighbours near;
  private final Links links;
  private final int[] otherEnd;
  private final int[] looseEnds;
  private final short[] keys;
  private final int[] sorted;
  private final int[] starts = new int[(1 << KEY_BITS) + 1];

  GreedyStart(Cities cities, Neighbours near) {
    this.cities = cities;
    this.near = near;
    links = new Links(cities.count);
    otherEnd = new int[cities.count];
    looseEnds = new int[cities.count];
    keys = new short[near.city.length];
    sorted = new int[near.city.length];
  }

  /** Each length counts as up to 1 + blur times itself. */
  void build(Rng random, double blur, int[] order) {
    links.clear();
    for (int city = 0; city < cities.count; city++) {
      otherEnd[city] = city;
    }
    sortEdges(random, blur);
    for (int edge : sorted) {
      int from = edge / near.width;
      int to = near.city[edge];
      if (isLoose(from) && isLoose(to) && otherEnd[from] != to) {
        join(from, to);
      }
    }
    joinPaths(random);
    links.writeOrder(order);
  }

  /** A counting sort, by the exponent and the first bits of each blurred length as a float. */
  private void sortEdges(Rng random, double blur) {
    Arrays.fill(starts, 0);
    for (int edge = 0; edge < keys.length; edge++) {
      float blurred = (float) ((near.distance[edge] + 1.0) * (1 + blur * random.nextDouble()));
      keys[edge] = (short) ((Float.floatToRawIntBits(blurred) - Float.floatToRawIntBits(1)) >> 17);
      starts[keys[edge] + 1]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    for (int edge = 0; edge < keys.length; edge++) {
      sorted[starts[keys[edge]]++] = edge;
    }
  }

  /** Goes from the end of one path to the nearest end of another, until one tour is left. */
  private void joinPaths(Rng random) {
    int count = 0;
    for (int city = 0; city < cities.count; city++) {
      if (isLoose(city) && city <= otherEnd[city]) {
        looseEnds[count++] = city;
      }
    }
    int chosen = random.nextInt(count);
    int end = looseEnds[chosen];
    looseEnds[chosen] = looseEnds[--count];
    while (count > 0) {
      long least = Long.MAX_VALUE;
      int nearest = 0;
      for (int at = 0; at < count; at++) {
        int head = looseEnds[at];
        int toHead = cities.distance(end, head);
        int toTail = cities.distance(end, otherEnd[head]);
        if (Math.min(toHead, toTail) < least) {
          least = Math.min(toHead, toTail);
          nearest = toHead <= toTail ? head : otherEnd[head];
          chosen = at;
        }
      }
      looseEnds[chosen] = looseEnds[--count];
      int far = otherEnd[nearest];
      join(end, nearest);
      end = far;
    }
    links.join(end, otherEnd[end]);
  }

  private boolean isLoose(int city) {
    return links.second(city) == Links.NONE;
  }

  private void join(int from, int to) {
    int head = otherEnd[from];
    int tail = otherEnd[to];
    links.join(from, to);
    otherEnd[head] = tail;
    otherEnd[tail] = head;
  }
}
