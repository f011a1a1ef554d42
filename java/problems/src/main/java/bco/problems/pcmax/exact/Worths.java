package bco.problems.pcmax.exact;

import java.util.Arrays;

/**
 * Prices in whole numbers for the tasks of a remainder, and a table of the most that a room can be
 * worth. Every proof rests on these alone: if no pattern is worth more than W, and the tasks
 * together are worth more than W for each machine, they do not fit. So a rounding error in the
 * linear program can cost a proof, but never make a false one.
 *
 * <p>The kinds that are left are numbered anew as items, longest first. The table counts lengths in
 * cells and rounds them down, so it never understates.
 */
final class Worths {
  /** Prices are scaled so that no pattern is worth more. Twice this still fits an int. */
  private static final int CEILING = (1 << 30) - 1;

  private static final int MOST_ENTRIES = 1 << 21;
  private static final int MOST_CELLS = 1 << 14;
  private static final int FEWEST_CELLS = 64;

  final int[] kind;
  final long[] length;
  final int[] left;
  final int[] price;

  /** By first item and by cells of room. */
  final int[][] most;

  int items;

  /** A cell is two to this power long. */
  int shift;

  long total;

  /** What a price of 1 became. */
  double unit;

  private final Remainder remainder;
  private final Effort effort;
  private final int[] firstInCells;
  private final int[] shifted;
  private int wantedCells = 4 * FEWEST_CELLS;
  private int cells;

  Worths(Remainder remainder, long largestCapacity, Effort effort) {
    this.remainder = remainder;
    this.effort = effort;
    int kinds = remainder.kinds();
    kind = new int[kinds];
    length = new long[kinds];
    left = new int[kinds];
    price = new int[kinds];
    int width = (int) Math.min(largestCapacity + 1, Math.min(MOST_CELLS, MOST_ENTRIES / kinds));
    most = new int[kinds + 1][width];
    firstInCells = new int[width];
    shifted = new int[width];
  }

  void set(double[] priceOfKind) {
    long capacity = remainder.capacity;
    double bestRate = 1.0 / (double) capacity;
    items = 0;
    for (int each = 0; each < remainder.kinds(); each++) {
      if (remainder.left[each] > 0) {
        kind[items] = each;
        length[items] = remainder.length[each];
        left[items++] = remainder.left[each];
        bestRate = Math.max(bestRate, priceOfKind[each] / (double) remainder.length[each]);
      }
    }
    unit = (CEILING - 1) / (bestRate * (double) capacity);
    total = 0;
    for (int item = 0; item < items; item++) {
      price[item] = (int) Math.max(0, priceOfKind[kind[item]] * unit);
      total += (long) price[item] * left[item];
    }
    fillTable(capacity);
  }

  /** Returns a worth that no pattern exceeds. */
  long ceiling() {
    return most[0][cells - 1];
  }

  /** Returns the longest item that is no longer than the room, or the number of items. */
  int firstWithin(long room) {
    int item = firstInCells[(int) (room >> shift)];
    while (item < items && length[item] > room) {
      item++;
    }
    return item;
  }

  /** A finer table costs more and prunes more, so it is kept about as dear as its searches. */
  void fitTo(long effortOfSearches) {
    if (effortOfSearches > 4 * effortOfTable()) {
      wantedCells = Math.min(2 * wantedCells, 2 * shifted.length);
    } else if (effortOfSearches < effortOfTable()) {
      wantedCells = Math.max(FEWEST_CELLS, wantedCells / 2);
    }
  }

  private long effortOfTable() {
    return items * (40L + cells / 4);
  }

  private void fillTable(long capacity) {
    shift = 0;
    while (capacity >> shift >= Math.min(wantedCells, shifted.length)) {
      shift++;
    }
    cells = (int) (capacity >> shift) + 1;
    Arrays.fill(most[items], 0, cells, 0);
    int filled = 0;
    for (int item = items - 1; item >= 0; item--) {
      int size = (int) (length[item] >> shift);
      Arrays.fill(firstInCells, filled, size, item + 1);
      filled = size;
      System.arraycopy(most[item + 1], 0, most[item], 0, cells);
      // Bundles of 1, 2, 4 and so on make up every number of copies.
      int copies = price[item] == 0 ? 0 : (int) Math.min(left[item], capacity / length[item]);
      for (int bundle = 1; copies > 0; copies -= bundle, bundle *= 2) {
        int taken = Math.min(bundle, copies);
        offer(most[item], taken * size, taken * price[item]);
      }
    }
    Arrays.fill(firstInCells, filled, cells, 0);
    effort.add(effortOfTable());
  }

  /** The copy gives both arrays one index, without which the loop is not vectorised. */
  private void offer(int[] row, int size, int worth) {
    int[] before = shifted;
    System.arraycopy(row, 0, before, size, cells - size);
    for (int cell = size; cell < cells; cell++) {
      row[cell] = Math.max(row[cell], Math.min(CEILING, before[cell] + worth));
    }
  }
}
