package bco.report.chapter;

import bco.report.analysis.Speedup;
import bco.report.chart.Axis;
import bco.report.chart.Line;
import bco.report.chart.LinePlot;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Speedups over ranks, with the ideal line. */
final class SpeedupPlot {
  private static final int LINEAR_UP_TO_RANKS = 64;
  private static final double LINEAR_UP_TO_IDEALS = 2;

  /** Sets lines a little apart, or their intervals would hide each other. */
  private static final double SHIFT = 0.004;

  private SpeedupPlot() {}

  static Line.Point point(int ranks, Speedup speedup) {
    return new Line.Point(
        ranks,
        speedup.value(),
        speedup.kind() == Speedup.Kind.AT_LEAST
            ? 1
            : speedup.kind() == Speedup.Kind.AT_MOST ? -1 : 0);
  }

  static LinePlot of(String title, String label, List<Line> lines) {
    double most = points(lines).mapToDouble(Line.Point::x).max().orElse(1);
    boolean logarithmic =
        most > LINEAR_UP_TO_RANKS
            || points(lines).anyMatch(point -> point.y().estimate() > LINEAR_UP_TO_IDEALS * most);
    Line ideal =
        new Line(
            "ideal",
            0,
            Line.Kind.REFERENCE,
            List.of(Line.Point.at(1, 1), Line.Point.at(most, most)));
    return new LinePlot(
        title,
        logarithmic ? Axis.log("Ranks") : ranksAxis(most),
        logarithmic ? Axis.log(label) : Axis.fromZero(label),
        Stream.concat(
                IntStream.range(0, lines.size())
                    .mapToObj(
                        index ->
                            shifted(
                                lines.get(index),
                                logarithmic
                                    ? 0
                                    : SHIFT * most * (index - (lines.size() - 1) / 2.0))),
                Stream.of(ideal))
            .toList());
  }

  static Axis ranksAxis(double most) {
    return new Axis("Ranks", most > LINEAR_UP_TO_RANKS ? Axis.Scale.LOG : Axis.Scale.WHOLE);
  }

  /** Returns a sentence on the arrows, if any is drawn. */
  static String legendOf(List<Line> lines) {
    return points(lines).anyMatch(point -> point.beyond() != 0 && point.y().exists())
        ? " An arrow marks a bound, where runs ended before they got there."
        : "";
  }

  private static Line shifted(Line line, double by) {
    return new Line(
        line.name(),
        line.look(),
        line.kind(),
        line.points().stream()
            .map(point -> new Line.Point(point.x() + by, point.y(), point.beyond()))
            .toList());
  }

  private static Stream<Line.Point> points(List<Line> lines) {
    return lines.stream()
        .flatMap(line -> line.points().stream())
        .filter(point -> point.y().exists());
  }
}
