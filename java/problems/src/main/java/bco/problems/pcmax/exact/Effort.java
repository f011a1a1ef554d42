package bco.problems.pcmax.exact;

/** Counts work in elementary steps of about a nanosecond. A clock would not repeat for a seed. */
final class Effort {
  private long spent;

  void add(long steps) {
    spent += steps;
  }

  long spent() {
    return spent;
  }
}
