package bco.problems.sat;

import bco.kernel.Rng;
import java.util.Arrays;

/**
 * An assignment, with what a flip needs at hand: the false clauses, and for each variable how many
 * clauses its flip would break.
 *
 * <p>A clause's whole state is one long, so a visit touches one cache line. The low half counts its
 * true literals. The high half is the XOR of their variables, which names the critical one when the
 * count is 1; in a false clause it is the clause's place in the list of false ones. Whether a count
 * is 0, 1 or more is a coin toss to the processor, so the loops select by masks and do not branch.
 */
final class Walk {
  /** Flipping a variable costs about as much as copying so many clauses' states. */
  private static final int CLAUSES_COPIED_PER_FLIP = 300;

  private static final int CLAUSES_THAT_FIT_THE_CACHE = 50_000;

  final Clauses clauses;
  private final int[] values;
  private final long[] states;
  private final int[] falseClauses;
  private final int[] mended;

  /** Entry 0 belongs to no variable, and takes the updates that a mask has cancelled. */
  private final int[] breaks;

  private int falseCount;

  @SuppressWarnings(
      "UnusedVariable") // Java can prefetch only by reading, and the JIT drops unused reads.
  private long prefetched;

  Walk(Clauses clauses) {
    this.clauses = clauses;
    values = new int[clauses.variables / Integer.SIZE + 1];
    states = new long[clauses.count];
    falseClauses = new int[clauses.count + 1];
    mended = new int[clauses.mostOccurrences + 1];
    breaks = new int[clauses.variables + 1];
  }

  int falseCount() {
    return falseCount;
  }

  long cost() {
    return (long) falseCount + clauses.emptyClauses;
  }

  /** Picks a false clause by 32 random bits. There must be one. */
  int falseClause(long randomBits) {
    return falseClauses[(int) (((randomBits & 0xffffffffL) * falseCount) >>> 32)];
  }

  int breaksOf(int literal) {
    return breaks[literal >>> 1];
  }

  void write(int[] solution) {
    System.arraycopy(values, 0, solution, 0, values.length);
  }

  void randomise(Rng random) {
    for (int word = 0; word < values.length; word++) {
      values[word] = (int) random.nextLong();
    }
    values[0] &= ~1;
    values[values.length - 1] &= -1 >>> (Integer.SIZE - 1 - clauses.variables % Integer.SIZE);
    recount();
  }

  /** Makes a false literal true. */
  void flip(int literal) {
    long[] states = this.states;
    int[] breaks = this.breaks;
    int[] occurrences = clauses.occurrences;
    int[] occurrenceStart = clauses.occurrenceStart;
    int variable = literal >>> 1;
    long own = (long) variable << 32;
    values[variable >>> 5] ^= 1 << variable;

    if (states.length > CLAUSES_THAT_FIT_THE_CACHE) {
      prefetch(variable);
    }
    int mendedCount = 0;
    for (int at = occurrenceStart[literal], end = occurrenceStart[literal + 1]; at < end; at++) {
      int clause = occurrences[at];
      long state = states[clause];
      int wasFalse = ((int) state - 1) >> 31;
      int wasCritical = (((int) state ^ 1) - 1) >> 31;
      breaks[(int) (state >>> 32) & wasCritical]--;
      // A false clause keeps its place for now; it leaves the list below.
      states[clause] = (state ^ (own & ~(long) wasFalse)) + 1;
      mended[mendedCount] = clause;
      mendedCount -= wasFalse;
    }
    int size = falseCount;
    for (int i = 0; i < mendedCount; i++) {
      int clause = mended[i];
      long state = states[clause];
      int last = falseClauses[--size];
      falseClauses[(int) (state >>> 32)] = last;
      states[last] = (state & 0xffffffff00000000L) | (int) states[last];
      states[clause] = own + 1;
    }
    for (int at = occurrenceStart[literal ^ 1], end = occurrenceStart[(literal ^ 1) + 1];
        at < end;
        at++) {
      int clause = occurrences[at];
      long state = (states[clause] ^ own) - 1;
      int isFalse = ((int) state - 1) >> 31;
      int isCritical = (((int) state ^ 1) - 1) >> 31;
      breaks[(int) (state >>> 32) & isCritical]++;
      states[clause] = state | ((long) (size & isFalse) << 32);
      falseClauses[size] = clause;
      size -= isFalse;
    }
    falseCount = size;
    breaks[variable] = mendedCount;
  }

  /**
   * On a large formula, starts to load the clause lists of the variables that the next flip chooses
   * from.
   */
  void prefetchCandidates(int first, int end) {
    if (states.length > CLAUSES_THAT_FIT_THE_CACHE) {
      long sum = 0;
      for (int at = first; at < end; at++) {
        int positive = clauses.literals[at] & ~1;
        sum += clauses.occurrences[clauses.occurrenceStart[positive]];
        sum += clauses.occurrences[clauses.occurrenceStart[positive + 2] - 1];
      }
      prefetched = sum;
    }
  }

  /**
   * Reads the states of all of a variable's clauses in one tight loop, so that their cache misses
   * overlap.
   */
  private void prefetch(int variable) {
    long sum = 0;
    for (int at = clauses.occurrenceStart[2 * variable],
            end = clauses.occurrenceStart[2 * variable + 2];
        at < end;
        at++) {
      sum += states[clauses.occurrences[at]];
    }
    prefetched = sum;
  }

  /** Takes another walk's assignment. Bees that parted a few flips ago need only those flips. */
  void copyFrom(Walk other) {
    if (!flipTowards(other.values, clauses.count / CLAUSES_COPIED_PER_FLIP)) {
      other.write(values);
      System.arraycopy(other.states, 0, states, 0, states.length);
      System.arraycopy(other.breaks, 0, breaks, 0, breaks.length);
      falseCount = other.falseCount;
      System.arraycopy(other.falseClauses, 0, falseClauses, 0, falseCount);
    }
  }

  void read(int[] solution) {
    if (!flipTowards(solution, clauses.variables / 8)) {
      System.arraycopy(solution, 0, values, 0, values.length);
      recount();
    }
  }

  /**
   * Counts the variables that differ from another assignment, but only until there are too many.
   */
  int distanceTo(int[] other, int most) {
    int distance = 0;
    for (int word = nextDifference(other, 0);
        word < values.length && distance <= most;
        word = nextDifference(other, word + 1)) {
      distance += Integer.bitCount(values[word] ^ other[word]);
    }
    return distance;
  }

  /** Flips every variable that differs from the target, unless there are too many. */
  private boolean flipTowards(int[] target, int mostFlips) {
    if (distanceTo(target, mostFlips) > mostFlips) {
      return false;
    }
    for (int word = nextDifference(target, 0);
        word < values.length;
        word = nextDifference(target, word)) {
      int bit = Integer.numberOfTrailingZeros(values[word] ^ target[word]);
      flip(2 * (word * Integer.SIZE + bit) + ((values[word] >>> bit) & 1));
    }
    return true;
  }

  private int nextDifference(int[] target, int from) {
    int offset = Arrays.mismatch(values, from, values.length, target, from, values.length);
    return offset < 0 ? values.length : from + offset;
  }

  private void recount() {
    Arrays.fill(breaks, 0);
    falseCount = 0;
    for (int clause = 0; clause < clauses.count; clause++) {
      long state = 0;
      for (int at = clauses.start[clause]; at < clauses.start[clause + 1]; at++) {
        int literal = clauses.literals[at];
        int variable = literal >>> 1;
        long isTrue = ((values[variable >>> 5] >>> variable) ^ literal) & 1L;
        state = (state ^ (((long) variable << 32) & -isTrue)) + isTrue;
      }
      if ((int) state == 0) {
        state = (long) falseCount << 32;
        falseClauses[falseCount++] = clause;
      } else if ((int) state == 1) {
        breaks[(int) (state >>> 32)]++;
      }
      states[clause] = state;
    }
  }
}
