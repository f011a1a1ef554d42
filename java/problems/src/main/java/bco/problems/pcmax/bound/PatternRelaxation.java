package bco.problems.pcmax.bound;

import bco.problems.pcmax.model.SortedLengths;
import java.util.Arrays;

/**
 * Gilmore and Gomory's linear relaxation of bin packing, solved by column generation. A pattern is
 * a set of tasks that fits one machine, and patterns may be used in fractions.
 *
 * <p>The simplex method only suggests prices for the tasks. The proof is in whole numbers: if no
 * pattern is worth more than W at those prices and all tasks together are worth more than m·W, they
 * do not fit. So rounding errors can cost a proof, but never make a false one.
 */
final class PatternRelaxation implements CapacityRefuter {
  /**
   * The inverse of the basis is dense, so memory and a pivot's time grow with the square of this.
   */
  static final int MOST_KINDS = 600;

  private static final double PRICE_SCALE = 1L << 32;
  private static final double TOLERANCE = 1e-8;
  private static final int MOST_PIVOTS_A_KIND = 200;

  private final int machines;
  private final SortedLengths lengths;
  private final int kinds;
  private final Basis basis;
  private final PatternFinder finder;
  private final long[] wholePrices;
  private final int[] column;
  private int pivots;
  private long capacity;
  private long effort;

  PatternRelaxation(int machines, SortedLengths lengths) {
    this.machines = machines;
    this.lengths = lengths;
    kinds = lengths.kinds();
    basis = new Basis(kinds);
    finder = new PatternFinder(lengths);
    wholePrices = new long[kinds];
    column = new int[kinds];
  }

  @Override
  public void begin(long newCapacity) {
    capacity = newCapacity;
    pivots = 0;
    finder.forget();
    for (int kind = 0; kind < kinds; kind++) {
      column[kind] =
          (int) Math.max(1, Math.min(lengths.kindCount[kind], capacity / lengths.kindLength[kind]));
    }
    basis.startDiagonal(column, lengths.kindCount);
  }

  @Override
  public Verdict step() {
    effort = kinds;
    if (basis.objective() <= machines + TOLERANCE || ++pivots > MOST_PIVOTS_A_KIND * kinds) {
      return Verdict.PASSED;
    }
    Arrays.fill(column, 0);
    double cost = 0;
    if (!findSubstitution()) {
      cost = 1;
      long total = roundPrices();
      boolean found = finder.findQuickly(wholePrices, worthOfABin(), column);
      effort += finder.lastEffort();
      if (!found) {
        long most = finder.findBest(wholePrices, capacity, (long) PRICE_SCALE, column);
        effort += finder.lastEffort();
        if (most != PatternFinder.GAVE_UP && (total - 1) / most >= machines) {
          return Verdict.REFUTED;
        }
        if (most <= worthOfABin()) {
          return Verdict.PASSED;
        }
      }
    }
    long pivotEffort = basis.enter(column, cost);
    effort += pivotEffort;
    return pivotEffort > 0 ? Verdict.UNDER_WAY : Verdict.PASSED;
  }

  @Override
  public long lastEffort() {
    return effort;
  }

  private static long worthOfABin() {
    return (long) (PRICE_SCALE * (1 + 10 * TOLERANCE));
  }

  /**
   * A task can stand in the place of a longer one for free. These columns keep prices in the order
   * of lengths, which shortens the solving several times (Valério de Carvalho's dual cuts).
   */
  private boolean findSubstitution() {
    int longer = -1;
    double largestInversion = TOLERANCE;
    for (int kind = 0; kind < kinds; kind++) {
      double inversion = (kind + 1 < kinds ? basis.price(kind + 1) : 0) - basis.price(kind);
      if (inversion > largestInversion) {
        largestInversion = inversion;
        longer = kind;
      }
    }
    if (longer >= 0) {
      column[longer] = -1;
      if (longer + 1 < kinds) {
        column[longer + 1] = 1;
      }
    }
    return longer >= 0;
  }

  /** Returns the worth of all tasks at the rounded prices. */
  private long roundPrices() {
    long total = 0;
    for (int kind = 0; kind < kinds; kind++) {
      wholePrices[kind] = (long) (Math.max(0, Math.min(2, basis.price(kind))) * PRICE_SCALE);
      total += wholePrices[kind] * lengths.kindCount[kind];
    }
    return total;
  }
}
