package bco.problems.tsp.improve;

import java.util.Arrays;

/** Each city's two edges, in no order. It has no direction, so a change touches only its ends. */
final class Links {
  static final int NONE = -1;

  /** Those of city c are at 2c and 2c + 1. */
  final int[] ends;

  Links(int cities) {
    ends = new int[2 * cities];
    clear();
  }

  void clear() {
    Arrays.fill(ends, NONE);
  }

  int first(int city) {
    return ends[2 * city];
  }

  int second(int city) {
    return ends[2 * city + 1];
  }

  /** Returns the city's other neighbour than this one. */
  int other(int city, int neighbour) {
    return ends[2 * city] ^ ends[2 * city + 1] ^ neighbour;
  }

  boolean has(int city, int neighbour) {
    return ends[2 * city] == neighbour || ends[2 * city + 1] == neighbour;
  }

  /** Changes one end of one edge. */
  void replace(int city, int old, int neighbour) {
    ends[2 * city + (ends[2 * city] == old ? 0 : 1)] = neighbour;
  }

  void join(int city, int neighbour) {
    replace(city, NONE, neighbour);
    replace(neighbour, NONE, city);
  }

  void cut(int city, int neighbour) {
    replace(city, neighbour, NONE);
    replace(neighbour, city, NONE);
  }

  /** Writes the cities of a whole tour in their order. */
  void writeOrder(int[] order) {
    int from = first(0);
    int city = 0;
    for (int at = 0; 2 * at < ends.length; at++) {
      order[at] = city;
      int onward = other(city, from);
      from = city;
      city = onward;
    }
  }
}
