package bco.kernel.colony;

import bco.kernel.Incumbent;
import bco.kernel.StopReason;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Counts one colony's time and work, and holds them against its stop rules. Allocates nothing. */
public final class Budget {
  // Far enough apart that reading the clock costs about a thousandth of the search.
  private static final long WALL_READING_NANOS = 25_000;
  private static final long CPU_READING_NANOS = 250_000;
  private static final long LONGEST_STRIDE = 1 << 16;

  private static final int ITERATIONS_WITHOUT_A_LIMIT = 100;

  private final StopRules rules;
  private final Clock clock;
  private final BooleanSupplier cancelled;
  private long wallStart;
  private long cpuStart;
  private long cpuExcused;
  private long iterations;
  private boolean midIteration;
  private long moves;
  private long bestCost = Incumbent.NONE;
  private long bound;
  private long iterationOfBest;
  private long elapsed;
  private long movesPerReading = 1;
  private long nextReading;

  public Budget(StopRules rules, Clock clock) {
    this(rules, clock, () -> false);
  }

  public Budget(StopRules rules, Clock clock, BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    this.rules = rules;
    this.clock = clock;
    bound = rules.bound();
    nextReading = rules.isTimed() ? 0 : Long.MAX_VALUE;
  }

  /** Starts the clock. Call it from the thread that will search. */
  public void start() {
    cpuStart = clock.cpuNanos();
    wallStart = clock.wallNanos();
  }

  public StopRules rules() {
    return rules;
  }

  /** Returns the iterations begun, which is the number of the current one (t). */
  public long iterations() {
    return iterations;
  }

  public long completedIterations() {
    return iterations - (midIteration ? 1 : 0);
  }

  /** Returns the used part of whichever limit is nearest its end. */
  public double progress() {
    double ofIterations =
        (double) completedIterations()
            / (double) (rules.hasHorizon() ? rules.iterations() : ITERATIONS_WITHOUT_A_LIMIT);
    return Math.min(
        1,
        Math.max(
            ofIterations,
            Math.max(
                (double) elapsed / (double) rules.nanos(),
                (double) moves / (double) rules.moves())));
  }

  public long moves() {
    return moves;
  }

  public long wallNanos() {
    return clock.wallNanos() - wallStart;
  }

  public long cpuNanos() {
    return clock.cpuNanos() - cpuStart;
  }

  /** Returns the rule that has been met, or null while the search may go on. */
  public @Nullable StopReason stopReason() {
    if (goalMet()) {
      return bestCost <= bound ? StopReason.OPTIMAL : StopReason.TARGET;
    }
    if (isOutOfTimeOrCancelled()) {
      return elapsed >= rules.nanos() ? StopReason.TIME : StopReason.INTERRUPTED;
    }
    if (completedIterations() >= rules.iterations()) {
      return StopReason.ITERATIONS;
    }
    if (moves >= rules.moves()) {
      return StopReason.MOVES;
    }
    return completedIterations() - iterationOfBest >= rules.stagnation()
        ? StopReason.STAGNATION
        : null;
  }

  public boolean goalMet() {
    return bestCost <= goal();
  }

  /** Returns the cost at which there is no reason to search on. */
  public long goal() {
    return Math.max(rules.target(), bound);
  }

  /** Returns the best lower bound that this colony has proven or been told of. */
  public long bound() {
    return bound;
  }

  public void raiseBound(long proven) {
    bound = Math.max(bound, proven);
  }

  /** Returns the time that counts against the limit, as of the last reading. */
  public long elapsedNanos() {
    return elapsed;
  }

  /** Brings {@link #elapsedNanos} up to date. */
  public void readClock() {
    if (rules.isTimed()) {
      elapsed = rules.basis() == TimeBasis.WALL ? wallNanos() : cpuNanos() - cpuExcused;
    }
  }

  /**
   * Goes on after a wait for other ranks. The wait counts against a limit on wall time, but not
   * against one on processor time: what waiting burns depends on the machine, not on the strategy.
   */
  public void resumeAfterWait() {
    if (rules.isTimed() && rules.basis() == TimeBasis.CPU) {
      cpuExcused = cpuNanos() - elapsed;
    }
    readClock();
  }

  /** Does nothing in the middle of one. */
  void beginIteration() {
    iterations += midIteration ? 0 : 1;
    midIteration = true;
  }

  void endIteration() {
    midIteration = false;
  }

  void spend(int movesMade) {
    moves += movesMade;
    clock.charge(movesMade);
    if (moves >= nextReading) {
      readClockAndAdaptStride();
    }
  }

  void improvedTo(long cost) {
    bestCost = cost;
    iterationOfBest = iterations;
  }

  long movesLeft() {
    return rules.moves() - moves;
  }

  /** A search never ends for time, or on request, before it has a solution to show. */
  boolean isOutOfTimeOrCancelled() {
    return (elapsed >= rules.nanos() || cancelled.getAsBoolean()) && bestCost != Incumbent.NONE;
  }

  private void readClockAndAdaptStride() {
    long before = elapsed;
    readClock();
    long interval = rules.basis() == TimeBasis.WALL ? WALL_READING_NANOS : CPU_READING_NANOS;
    if (elapsed - before < interval) {
      movesPerReading = Math.min(LONGEST_STRIDE, movesPerReading * 2);
    } else if (elapsed - before > 2 * interval) {
      movesPerReading = Math.max(1, movesPerReading / 2);
    }
    nextReading = moves + movesPerReading;
  }
}
