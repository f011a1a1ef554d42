package bco.report.chart;

import bco.report.stats.Interval;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lines over two numeric axes, with error bars where points have intervals. */
public record LinePlot(String title, Axis x, Axis y, List<Line> lines) implements Plot {
  private static final int MOST_MARKERS = 24;
  private static final double OPEN_END = 1.15;

  /** Says whether any point can be drawn. */
  public boolean hasData() {
    return lines.stream()
        .anyMatch(line -> line.kind() != Line.Kind.REFERENCE && !shown(line).isEmpty());
  }

  @Override
  public JFreeChart chart() {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    List<Line> drawn = lines.stream().filter(line -> !shown(line).isEmpty()).toList();
    XYErrorRenderer renderer =
        new SparseMarkers(
            drawn.stream()
                .map(line -> shown(line).stream().mapToInt(Line.Point::beyond).toArray())
                .toArray(int[][]::new));
    renderer.setDrawXError(false);
    renderer.setCapLength(0);
    renderer.setErrorStroke(Style.stroke(1));
    renderer.setDefaultLinesVisible(true);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator(
        (dataset, series) -> Style.shortened(drawn.get(series).name()));
    DoubleSummaryStatistics values =
        drawn.stream()
            .flatMap(line -> shown(line).stream())
            .mapToDouble(point -> point.y().estimate())
            .summaryStatistics();
    for (Line line : drawn) {
      style(renderer, data.getSeriesCount(), line);
      data.addSeries(series(line, data.getSeriesCount(), values));
    }
    XYPlot plot = new XYPlot(data, x.build(), y.build(), renderer);
    x.widenAroundOneValue(plot.getDomainAxis(), plot.getDataRange(plot.getDomainAxis()));
    y.widenAroundOneValue(plot.getRangeAxis(), plot.getDataRange(plot.getRangeAxis()));
    return Style.chart(title, plot);
  }

  private List<Line.Point> shown(Line line) {
    return line.points().stream()
        .filter(point -> x.canShow(point.x()) && y.canShow(point.y().estimate()))
        .toList();
  }

  /** An interval that is open at one end runs a little past all values. */
  private YIntervalSeries series(Line line, int key, DoubleSummaryStatistics values) {
    YIntervalSeries series = new YIntervalSeries(key, false, true);
    for (Line.Point point : shown(line)) {
      Interval value = point.y();
      series.add(
          point.x(),
          value.estimate(),
          y.canShow(value.low()) ? value.low() : value.estimate(),
          y.canShow(value.high())
              ? value.high()
              : value.high() > 0 && !Double.isNaN(value.low())
                  ? OPEN_END * values.getMax()
                  : value.estimate());
    }
    return series;
  }

  private static void style(XYErrorRenderer renderer, int series, Line line) {
    boolean reference = line.kind() == Line.Kind.REFERENCE;
    Color colour = reference ? Style.REFERENCE : Style.colour(line.look());
    renderer.setSeriesPaint(series, colour);
    renderer.setSeriesFillPaint(
        series, line.kind() == Line.Kind.OVERSUBSCRIBED ? Color.WHITE : colour);
    renderer.setSeriesShape(series, Style.marker(line.look()));
    renderer.setSeriesShapesVisible(series, !reference);
    renderer.setSeriesStroke(
        series,
        switch (line.kind()) {
          case MEASURED -> Style.stroke(1.8f);
          case PROJECTED -> Style.stroke(1.8f, 7, 4);
          case OVERSUBSCRIBED -> Style.stroke(1.8f, 2, 3);
          case REFERENCE -> line.look() == 0 ? Style.stroke(1.2f) : Style.stroke(1.2f, 10, 3, 2, 3);
        });
  }

  /** A dense curve gets a marker at every few points only. */
  private static final class SparseMarkers extends XYErrorRenderer {
    private static final long serialVersionUID = 1;

    private final int[][] beyond;

    SparseMarkers(int[][] beyond) {
      this.beyond = beyond;
    }

    @Override
    public Shape getItemShape(int series, int item) {
      return beyond[series][item] == 0
          ? super.getItemShape(series, item)
          : Style.arrow(beyond[series][item]);
    }

    @Override
    public boolean getItemShapeVisible(int series, int item) {
      return super.getItemShapeVisible(series, item)
          && item % (1 + beyond[series].length / MOST_MARKERS * 3) == 0;
    }
  }
}
