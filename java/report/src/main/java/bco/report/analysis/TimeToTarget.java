package bco.report.analysis;

import bco.report.data.CellData;
import bco.report.stats.Estimates;
import bco.report.stats.Interval;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How long each of a cell's runs took to reach a value, with failed runs counted at their full
 * length.
 */
public final class TimeToTarget {
  private final double[] seconds;
  private final double[] reached;

  public TimeToTarget(CellData cell, long target) {
    seconds = new double[cell.runs()];
    reached = new double[cell.runs()];
    for (int run = 0; run < cell.runs(); run++) {
      double hit = cell.trace(run).secondsTo(cell.goal().reaching(target));
      reached[run] = Double.isNaN(hit) ? 0 : 1;
      seconds[run] = Double.isNaN(hit) ? cell.duration(run) : hit;
    }
  }

  public int successes() {
    return (int) Arrays.stream(reached).sum();
  }

  /**
   * Returns the expected running time: all time spent over the successes, and infinite with none.
   */
  public double expected() {
    return expected(IntStream.range(0, seconds.length).toArray());
  }

  public double expected(int[] runs) {
    double successes = Estimates.sum(reached, runs);
    return successes == 0 ? Double.POSITIVE_INFINITY : Estimates.sum(seconds, runs) / successes;
  }

  /** Returns the mean time of some runs, which is too low if any of them never got there. */
  double meanAtLeast(int[] runs) {
    return Estimates.sum(seconds, runs) / runs.length;
  }

  boolean allReach(int[] runs) {
    return Estimates.sum(reached, runs) == runs.length;
  }

  public Interval expectedInterval() {
    return Estimates.bootstrap(seconds.length, this::expected);
  }

  /** Returns the times of the successful runs, ascending. */
  public double[] hitTimes() {
    return IntStream.range(0, seconds.length)
        .filter(run -> reached[run] == 1)
        .mapToDouble(run -> seconds[run])
        .sorted()
        .toArray();
  }
}
