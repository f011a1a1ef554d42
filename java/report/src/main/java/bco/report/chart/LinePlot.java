package bco.report.chart;

import bco.report.stats.Interval;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lines over two numeric axes, with error bars where points have intervals. */
public record LinePlot(String title, Axis x, Axis y, List<Line> lines) implements Plot {
  private static final int MOST_MARKERS = 24;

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
            drawn.stream().mapToInt(line -> 1 + shown(line).size() / MOST_MARKERS * 3).toArray());
    renderer.setDrawXError(false);
    renderer.setCapLength(0);
    renderer.setErrorStroke(Style.stroke(1));
    renderer.setDefaultLinesVisible(true);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator(
        (dataset, series) -> Style.shortened(drawn.get(series).name()));
    for (Line line : drawn) {
      style(renderer, data.getSeriesCount(), line);
      data.addSeries(series(line, data.getSeriesCount()));
    }
    return Style.chart(title, new XYPlot(data, x.build(), y.build(), renderer));
  }

  private List<Line.Point> shown(Line line) {
    return line.points().stream()
        .filter(point -> x.canShow(point.x()) && y.canShow(point.y().estimate()))
        .toList();
  }

  private YIntervalSeries series(Line line, int key) {
    YIntervalSeries series = new YIntervalSeries(key, false, true);
    for (Line.Point point : shown(line)) {
      Interval value = point.y();
      series.add(
          point.x(),
          value.estimate(),
          y.canShow(value.low()) ? value.low() : value.estimate(),
          y.canShow(value.high()) ? value.high() : value.estimate());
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

    private final int[] strides;

    SparseMarkers(int[] strides) {
      this.strides = strides;
    }

    @Override
    public boolean getItemShapeVisible(int series, int item) {
      return super.getItemShapeVisible(series, item) && item % strides[series] == 0;
    }
  }
}
