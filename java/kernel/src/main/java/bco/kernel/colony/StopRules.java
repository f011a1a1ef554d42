package bco.kernel.colony;

import bco.kernel.Objective;

/**
 * When a search ends: at the first of these that is met.
 *
 * @param stagnation iterations in a row without a new best solution
 * @param target a cost that is good enough
 * @param bound a cost that no solution can beat, as far as is known before the search
 */
public record StopRules(
    long nanos,
    TimeBasis basis,
    long iterations,
    long moves,
    long stagnation,
    long target,
    long bound) {
  /** The value of a limit that is not set. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The value of a target or bound that is not set. */
  public static final long UNREACHABLE = Objective.NO_BOUND;

  /** Rules that never end a search; set some with the {@code with} methods. */
  public static final StopRules NONE =
      new StopRules(
          UNLIMITED, TimeBasis.WALL, UNLIMITED, UNLIMITED, UNLIMITED, UNREACHABLE, UNREACHABLE);

  public StopRules withTime(long limit, TimeBasis counted) {
    return new StopRules(limit, counted, iterations, moves, stagnation, target, bound);
  }

  public StopRules withIterations(long limit) {
    return new StopRules(nanos, basis, limit, moves, stagnation, target, bound);
  }

  public StopRules withMoves(long limit) {
    return new StopRules(nanos, basis, iterations, limit, stagnation, target, bound);
  }

  public StopRules withStagnation(long limit) {
    return new StopRules(nanos, basis, iterations, moves, limit, target, bound);
  }

  public StopRules withTarget(long cost) {
    return new StopRules(nanos, basis, iterations, moves, stagnation, cost, bound);
  }

  public StopRules withBound(long cost) {
    return new StopRules(nanos, basis, iterations, moves, stagnation, target, cost);
  }

  public boolean isTimed() {
    return nanos != UNLIMITED;
  }

  /** Says whether the length of the search is known beforehand, in time or in work. */
  public boolean hasHorizon() {
    return isTimed() || iterations != UNLIMITED || moves != UNLIMITED;
  }

  /** Returns one of so many equal shares of every limit. Remainders go to the first shares. */
  public StopRules share(int index, int shares) {
    return new StopRules(
        Math.max(1, share(nanos, index, shares)),
        basis,
        share(iterations, index, shares),
        share(moves, index, shares),
        Math.max(1, share(stagnation, index, shares)),
        target,
        bound);
  }

  /** Returns one of so many shares of an amount, which add up to all of it. */
  public static long share(long amount, int index, int shares) {
    return amount == UNLIMITED ? UNLIMITED : amount / shares + (index < amount % shares ? 1 : 0);
  }
}
