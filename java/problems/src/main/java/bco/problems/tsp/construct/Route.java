package bco.problems.tsp.construct;

import bco.problems.places.Cities;
import java.util.stream.IntStream;

/** A tour under construction. The cities still to visit follow those visited, in one array. */
final class Route {
  private final Cities cities;
  private final int[] order;
  private final int[] position;
  private int visited;
  private long length;

  Route(Cities cities) {
    this.cities = cities;
    order = IntStream.range(0, cities.count).toArray();
    position = order.clone();
  }

  void clear() {
    visited = 0;
    length = 0;
  }

  int visited() {
    return visited;
  }

  boolean has(int city) {
    return position[city] < visited;
  }

  int last() {
    return order[visited - 1];
  }

  /** Returns the array itself. */
  int[] order() {
    return order;
  }

  /** Includes the way home once all cities are visited. */
  long length() {
    return length;
  }

  void visit(int city) {
    length += visited == 0 ? 0 : cities.distance(last(), city);
    order[position[city]] = order[visited];
    position[order[visited]] = position[city];
    order[visited] = city;
    position[city] = visited++;
    length += visited == order.length ? cities.distance(city, order[0]) : 0;
  }

  void copyFrom(Route other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.position, 0, position, 0, position.length);
    visited = other.visited;
    length = other.length;
  }
}
