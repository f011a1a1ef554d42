package bco.problems.tsp.improve;

/**
 * Counts a colony's work in moves, so that a limit on moves means about the same time whatever the
 * bees are doing. The figures are rough nanoseconds; only their ratios matter.
 */
final class Effort {
  static final int MOVE = 50_000;
  static final int CITY_OF_A_START = 600;
  static final int CHAIN = 900;
  static final int CITY_COMPARED = 3;
  static final int EDGE_OF_A_CYCLE = 150;
  static final int EDGE_TRIED = 200;
  static final int CITY_OF_A_LOOP = 40;

  private long unreported;

  void add(int each, long times) {
    unreported += each * times;
  }

  /** Returns the whole moves since the last call. */
  int takeMoves() {
    int moves = (int) (unreported / MOVE);
    unreported %= MOVE;
    return moves;
  }
}
