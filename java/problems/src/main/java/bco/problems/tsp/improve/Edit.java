package bco.problems.tsp.improve;

import bco.problems.places.Cities;

/** Edges taken out of a tour's links and put in, on trial. */
final class Edit {
  private final Cities cities;
  private final Crowding colony;

  /** Two cities an edge. The first of a removed one is complemented. */
  private final int[] edges;

  private int size;
  private long gain;
  private double crowding;
  private boolean weighsCrowding;

  Edit(Cities cities, Crowding colony) {
    this.cities = cities;
    this.colony = colony;
    // Each edge may be replaced once, and every second one again to join loops.
    edges = new int[8 * cities.count];
  }

  void begin(boolean withCrowding) {
    size = 0;
    gain = 0;
    crowding = 0;
    weighsCrowding = withCrowding;
  }

  /** Returns how much shorter the links are. */
  long gain() {
    return gain;
  }

  /** Returns the colony's loss of entropy, with each edge weighed by its length. */
  double crowding() {
    return crowding;
  }

  void remove(Links links, int a, int b) {
    links.cut(a, b);
    edges[size++] = ~a;
    edges[size++] = b;
    int length = cities.distance(a, b);
    gain += length;
    // Asked from b, where the cycle's next edge starts, so both look at the same memory.
    crowding -= weighsCrowding ? (double) length * colony.of(b, a) : 0;
  }

  void add(Links links, int a, int b) {
    links.join(a, b);
    edges[size++] = a;
    edges[size++] = b;
    int length = cities.distance(a, b);
    gain -= length;
    crowding += weighsCrowding ? (double) length * colony.of(a, b) : 0;
  }

  void undo(Links links) {
    for (int at = size - 2; at >= 0; at -= 2) {
      if (edges[at] < 0) {
        links.join(~edges[at], edges[at + 1]);
      } else {
        links.cut(edges[at], edges[at + 1]);
      }
    }
  }

  /** Brings the tour up to the links, which must form one loop. */
  void commit(Tour tour, Links links, Loops loops) {
    loops.clear();
    for (int at = 0; at < size; at += 2) {
      if (edges[at] < 0) {

        loops.cut(tour, ~edges[at], edges[at + 1]);
      }
    }
    loops.rewrite(tour, links, tour.length() - gain);
  }
}
