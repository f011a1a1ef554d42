package bco.parallel.measure;

import bco.kernel.colony.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * A rank's improvements in fixed memory. When it is full, every second entry of its older half is
 * dropped; the first and the latest always stay. Logging allocates nothing.
 */
public final class ImprovementLog {
  static final int CAPACITY = 256;
  private static final int FIELDS = 6;

  /**
   * Reading processor time is a system call, so within a burst of improvements it is extrapolated.
   */
  private static final long CPU_READING_NANOS = 1_000_000;

  private final Budget budget;
  private final long[] entries = new long[CAPACITY * FIELDS];
  private int size;
  private long cpuReading;
  private long wallAtCpuReading;

  public ImprovementLog(Budget budget) {
    this.budget = budget;
  }

  public void log(long cost, boolean adopted) {
    if (size == CAPACITY) {
      thin();
    }
    int at = size++ * FIELDS;
    entries[at] = cost;
    long wall = budget.wallNanos();
    if (size == 1 || wall - wallAtCpuReading > CPU_READING_NANOS) {
      wallAtCpuReading = wall;
      cpuReading = budget.cpuNanos();
    }
    entries[at + 1] = wall;
    entries[at + 2] = cpuReading + (wall - wallAtCpuReading);
    entries[at + 3] = budget.iterations();
    entries[at + 4] = budget.moves();
    entries[at + 5] = adopted ? 1 : 0;
  }

  public List<Improvement> toList() {
    List<Improvement> list = new ArrayList<>(size);
    for (int at = 0; at < size * FIELDS; at += FIELDS) {
      list.add(
          new Improvement(
              entries[at],
              entries[at + 1],
              entries[at + 2],
              entries[at + 3],
              entries[at + 4],
              entries[at + 5] == 1));
    }
    return list;
  }

  private void thin() {
    size = 0;
    for (int entry = 0; entry < CAPACITY; entry += entry < CAPACITY / 2 ? 2 : 1) {
      System.arraycopy(entries, entry * FIELDS, entries, size++ * FIELDS, FIELDS);
    }
  }
}
