package bco.problems.pcmax.construct;

import bco.kernel.Rng;
import bco.problems.pcmax.model.TaskOrder;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * Draws tasks without replacement, each with probability proportional to its length (sLPT), in
 * constant expected time.
 *
 * <p>Tasks of similar length form a band. A draw picks a band by its total length, then tries
 * uniformly random tasks of that band, accepting each with probability length / longest. Most
 * instances have a single band, and for them the trials run without a branch.
 */
final class TaskUrn {
  /** The longest task of a band over its shortest, which bounds the expected trials of a draw. */
  private static final int BAND_RATIO = 8;

  private static final long CERTAIN = 1L << 31;

  /** The full urn, which all bees of a run share. */
  static final class Layout {
    private final long[] lengths;

    /** Longest first. The high half of each is its chance of acceptance, the low half its task. */
    private final long[] entries;

    private final int[] bandStart;
    private final int[] bandSize;
    private final long[] bandLength;

    Layout(Workload workload) {
      lengths = workload.lengths;
      int[] tasks = TaskOrder.longestFirst(lengths);
      entries = new long[tasks.length];
      IntArrayList starts = new IntArrayList();
      long longest = 0;
      for (int slot = 0; slot < tasks.length; slot++) {
        long length = lengths[tasks[slot]];
        if (slot == 0 || length * BAND_RATIO < longest) {
          starts.addInt(slot);
          longest = length;
        }
        long chance =
            length == longest
                ? CERTAIN
                : Math.round(CERTAIN * ((double) length / (double) longest));
        entries[slot] = (chance << 32) | tasks[slot];
      }
      bandStart = starts.toIntArray();
      bandSize = new int[bandStart.length];
      bandLength = new long[bandStart.length];
      for (int band = bandStart.length - 1, end = tasks.length;
          band >= 0;
          end = bandStart[band--]) {
        bandSize[band] = end - bandStart[band];
        bandLength[band] =
            Arrays.stream(tasks, bandStart[band], end).mapToLong(task -> lengths[task]).sum();
      }
    }
  }

  private final Layout layout;
  private final Rng random;
  private final long[] entries;
  private final int[] bandSize;
  private final long[] bandLength;
  private final int[] drawn;
  private int drawnCount;

  TaskUrn(Layout layout, Rng random) {
    this.layout = layout;
    this.random = random;
    entries = layout.entries.clone();
    bandSize = layout.bandSize.clone();
    bandLength = layout.bandLength.clone();
    drawn = new int[entries.length];
  }

  int drawnCount() {
    return drawnCount;
  }

  int drawnTask(int turn) {
    return drawn[turn];
  }

  void refill() {
    System.arraycopy(layout.entries, 0, entries, 0, entries.length);
    if (bandSize.length > 1) {
      System.arraycopy(layout.bandSize, 0, bandSize, 0, bandSize.length);
      System.arraycopy(layout.bandLength, 0, bandLength, 0, bandLength.length);
    }
    drawnCount = 0;
  }

  void copyFrom(TaskUrn other) {
    drawnCount = other.drawnCount;
    System.arraycopy(other.drawn, 0, drawn, 0, drawnCount);
    if (bandSize.length == 1) {
      System.arraycopy(other.entries, 0, entries, 0, entries.length - drawnCount);
      return;
    }
    for (int band = 0; band < bandSize.length; band++) {
      bandSize[band] = other.bandSize[band];
      bandLength[band] = other.bandLength[band];
      int start = layout.bandStart[band];
      System.arraycopy(other.entries, start, entries, start, bandSize[band]);
    }
  }

  /** Draws so many more tasks; {@link #drawnTask} then names them. */
  void draw(int count) {
    if (bandSize.length == 1) {
      drawFromOnlyBand(count);
    } else {
      for (int i = 0; i < count; i++) {
        drawn[drawnCount++] = drawFrom(chooseBand());
      }
    }
  }

  private void drawFromOnlyBand(int count) {
    long[] entries = this.entries;
    int[] drawn = this.drawn;
    int left = entries.length - drawnCount;
    int leftAtEnd = left - count;
    // A trial picks among the slots of two trials ago, and refuses one that has emptied since. So
    // it need not wait for the outcome of those two.
    int leftBefore = left;
    int leftLongBefore = left;
    while (left > leftAtEnd) {
      long bits = random.nextLong();
      int slot = slotOf(bits, leftLongBefore);
      leftLongBefore = leftBefore;
      leftBefore = left;
      long entry = entries[slot];
      int accepted = accepts(bits, entry) & ((slot - left) >>> 31);
      // A refused task is overwritten here by the next trial, and put back in its own slot below.
      drawn[entries.length - left] = (int) entry;
      entries[slot] = entry ^ ((entry ^ entries[left - 1]) & -accepted);
      left -= accepted;
    }
    drawnCount += count;
  }

  private int chooseBand() {
    long total = 0;
    for (long length : bandLength) {
      total += length;
    }
    int band = bandLength.length - 1;
    // Tasks of length zero have the last band, and come when nothing else is left.
    if (total > 0) {
      for (long ticket = random.nextLong(total); ticket >= bandLength[band]; band--) {
        ticket -= bandLength[band];
      }
    }
    return band;
  }

  private int drawFrom(int band) {
    int start = layout.bandStart[band];
    long bits;
    int slot;
    do {
      bits = random.nextLong();
      slot = start + slotOf(bits, bandSize[band]);
    } while (accepts(bits, entries[slot]) == 0);
    int task = (int) entries[slot];
    entries[slot] = entries[start + --bandSize[band]];
    bandLength[band] -= layout.lengths[task];
    return task;
  }

  private static int slotOf(long bits, int slots) {
    return (int) (((bits >>> 31) * slots) >>> 33);
  }

  private static int accepts(long bits, long entry) {
    return (int) (((bits & (CERTAIN - 1)) - (entry >>> 32)) >>> 63);
  }
}
