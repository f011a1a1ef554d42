package bco.problems.tsp;

/** The cities near which the tour has changed, each at most once. */
final class CityQueue {
  private final int[] ring;
  private final boolean[] waiting;
  private int head;
  private int size;

  CityQueue(int cities) {
    ring = new int[cities];
    waiting = new boolean[cities];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int city) {
    if (!waiting[city]) {
      waiting[city] = true;
      ring[(head + size++) % ring.length] = city;
    }
  }

  int take() {
    int city = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    size--;
    waiting[city] = false;
    return city;
  }

  void copyFrom(CityQueue other) {
    while (!isEmpty()) {
      take();
    }
    for (int at = 0; at < other.size; at++) {
      add(other.ring[(other.head + at) % ring.length]);
    }
  }
}
