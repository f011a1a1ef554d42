package bco.problems.tsp.improve;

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
}
