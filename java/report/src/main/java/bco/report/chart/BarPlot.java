package bco.report.chart;

import bco.report.stats.Estimates;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/**
 * Horizontal bars in named rows, which makes Gantt charts, stacked shares and box plots.
 *
 * @param kinds the legend's name for each look, or none for no legend
 */
public record BarPlot(
    String title, Axis x, String rowLabel, List<String> rows, List<Bar> bars, List<String> kinds)
    implements Plot {
  private static final int MOST_NAMED_ROWS = 40;

  /**
   * A bar from one value to another. Its thickness is a share of the row; with none it is a line.
   */
  public record Bar(int row, double from, double to, double thickness, int look) {}

  /**
   * Returns a row's box from quartile to quartile, split at the median, with whiskers to the
   * extremes.
   */
  public static List<Bar> box(int row, double[] values) {
    double[] at =
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            .map(probability -> Estimates.quantile(values, probability))
            .toArray();
    return List.of(
        new Bar(row, at[0], at[1], 0, 5),
        new Bar(row, at[3], at[4], 0, 5),
        new Bar(row, at[1], at[3], 0.55, 5),
        new Bar(row, at[2], at[2], 0.8, 5));
  }

  @Override
  public JFreeChart chart() {
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setShadowVisible(false);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setDrawBarOutline(rows.size() <= MOST_NAMED_ROWS);
    renderer.setDefaultOutlinePaint(Color.BLACK);
    renderer.setDefaultSeriesVisibleInLegend(!kinds.isEmpty());
    renderer.setLegendBar(new Rectangle2D.Double(-6, -6, 12, 12));
    bars.stream()
        .collect(Collectors.groupingBy(Bar::look, TreeMap::new, Collectors.toList()))
        .forEach(
            (look, alike) -> {
              XYIntervalSeries series =
                  new XYIntervalSeries(
                      kinds.isEmpty() ? look.toString() : kinds.get(look), false, true);
              for (Bar bar : alike) {
                // Java draws nothing for a rectangle without width or height.
                double half = Math.max(bar.thickness(), 0.004) / 2;
                series.add(
                    bar.row(), bar.row() - half, bar.row() + half, bar.to(), bar.from(), bar.to());
              }
              renderer.setSeriesPaint(data.getSeriesCount(), Style.colour(look));
              renderer.setSeriesOutlineStroke(data.getSeriesCount(), Style.stroke(0.7f));
              data.addSeries(series);
            });
    ValueAxis values = x.build();
    DoubleSummaryStatistics extent =
        bars.stream()
            .flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to()))
            .summaryStatistics();
    double margin =
        extent.getMax() > extent.getMin()
            ? 0.02 * (extent.getMax() - extent.getMin())
            : Math.max(1, 1e-9 * extent.getMax());
    values.setRange(
        x.scale() == Axis.Scale.FROM_ZERO ? 0 : extent.getMin() - margin, extent.getMax() + margin);
    XYPlot plot = new XYPlot(data, rowAxis(), values, renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.setDomainGridlinesVisible(false);
    return Style.chart(title, plot);
  }

  /** Returns a height at which the rows are legible. */
  public int height() {
    return 90 + Math.min(720, 22 * rows.size());
  }

  private ValueAxis rowAxis() {
    if (rows.size() <= MOST_NAMED_ROWS) {
      return Style.names(rowLabel, rows, true);
    }
    ValueAxis numbers = new Axis(rowLabel, Axis.Scale.WHOLE).build();
    numbers.setRange(-0.5, rows.size() - 0.5);
    numbers.setInverted(true);
    return numbers;
  }
}
