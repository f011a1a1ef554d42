package bco.report.chapter;

import bco.kernel.Incumbent;
import bco.report.chart.Axis;
import bco.report.chart.Line;
import bco.report.chart.LinePlot;
import bco.report.data.CellData;
import bco.report.data.Trace;
import bco.report.stats.Estimates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/** Lines that show how runs go in time. */
public final class Curves {
  private static final int SAMPLES = 60;
  private static final int MOST_STEPS = 60;
  private static final double[] TAIL_ONE_IN = {
    1, 1.25, 2, 4, 10, 25, 100, 250, 1e3, 2.5e3, 1e4, 1e5, 1e6
  };

  private Curves() {}

  /** Returns the median over runs of the best value so far, from when half of the runs have one. */
  static List<Line.Point> bestOverTime(CellData cell, DoubleUnaryOperator shown) {
    List<Trace> traces = IntStream.range(0, cell.runs()).mapToObj(cell::trace).toList();
    double start =
        Math.max(
            1e-7,
            Estimates.quantile(
                traces.stream().mapToDouble(trace -> trace.seconds()[0]).toArray(), 0.5));
    double end =
        Math.max(
                start,
                IntStream.range(0, cell.runs())
                    .mapToDouble(run -> Math.max(cell.duration(run), cell.secondsToBest(run)))
                    .max()
                    .orElseThrow())
            * (1 + 1e-6);
    return IntStream.range(0, SAMPLES)
        .mapToDouble(sample -> start * Math.pow(end / start, sample / (SAMPLES - 1.0)))
        .mapToObj(
            time -> {
              long[] costs =
                  traces.stream().mapToLong(trace -> trace.costAt(time)).sorted().toArray();
              long median = costs[(costs.length - 1) / 2];
              return Line.Point.at(
                  time,
                  median == Incumbent.NONE
                      ? Double.NaN
                      : shown.applyAsDouble(cell.goal().value(median)));
            })
        .toList();
  }

  /**
   * Returns the percentage of all runs that are among the hits up to each value, as a staircase.
   */
  static List<Line.Point> distribution(double[] ascendingHits, int runs) {
    List<Line.Point> steps = new ArrayList<>();
    int stride = 1 + ascendingHits.length / MOST_STEPS;
    double reached = 0;
    for (int hit = (ascendingHits.length - 1) % stride;
        hit >= 0 && hit < ascendingHits.length;
        hit += stride) {
      steps.add(Line.Point.at(ascendingHits[hit], reached));
      reached = 100.0 * (hit + 1) / runs;
      steps.add(Line.Point.at(ascendingHits[hit], reached));
    }
    return steps;
  }

  /** Returns HdrHistogram's usual plot: microseconds over 1 / (1 − percentile). */
  public static List<Line.Point> percentiles(Histogram histogram) {
    return Arrays.stream(TAIL_ONE_IN)
        .filter(oneIn -> oneIn <= (double) histogram.getTotalCount())
        .mapToObj(
            oneIn ->
                Line.Point.at(
                    oneIn, (double) histogram.getValueAtPercentile(100 - 100 / oneIn) / 1000))
        .toList();
  }

  public static LinePlot percentilePlot(String title, List<Line> lines) {
    return new LinePlot(
        title,
        Axis.log("Slowest 1 in N (2 is the median, 100 the 99th percentile)"),
        Axis.log("Duration (µs)"),
        lines);
  }
}
