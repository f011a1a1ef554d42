package bco.report.chart;

import bco.kernel.problem.Words;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYZDataset;

/**
 * A value over the levels of two factors.
 *
 * @param values by x and then by y; NaN where there is no cell
 * @param worst the dark end of the colour scale, which worse values share; it differs from the best
 */
@SuppressWarnings("ArrayRecordComponent")
public record HeatMap(
    String title,
    String xLabel,
    List<String> xLevels,
    String yLabel,
    List<String> yLevels,
    double[][] values,
    String valueLabel,
    double best,
    double worst)
    implements Plot {
  /**
   * Stops of Matplotlib's viridis, which reads the same to colour-blind eyes and in grey. Best is
   * brightest.
   */
  private static final int[] STOPS = {0xfde725, 0x5ec962, 0x21918c, 0x3b528b, 0x440154};

  private static final int SHADES = 64;

  @Override
  public JFreeChart chart() {
    List<double[]> cells = new ArrayList<>();
    for (int x = 0; x < values.length; x++) {
      for (int y = 0; y < values[x].length; y++) {
        if (!Double.isNaN(values[x][y])) {
          cells.add(new double[] {x, y, Math.max(low(), Math.min(values[x][y], top()))});
        }
      }
    }
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        "cells",
        IntStream.range(0, 3)
            .mapToObj(column -> cells.stream().mapToDouble(cell -> cell[column]).toArray())
            .toArray(double[][]::new));
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setPaintScale(scale());
    XYPlot plot =
        new XYPlot(
            data, new SparseNames(xLabel, xLevels), new SparseNames(yLabel, yLevels), renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    return Style.chart(title, plot);
  }

  PaintScaleLegend legend() {
    ValueAxis axis = Axis.linear(valueLabel).build();
    axis.setRange(low(), top());
    PaintScaleLegend legend = new PaintScaleLegend(scale(), axis);
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    legend.setSubdivisionCount(SHADES);
    legend.setStripWidth(12);
    legend.setMargin(4, 200, 4, 200);
    return legend;
  }

  private double low() {
    return Math.min(best, worst);
  }

  private double top() {
    return Math.max(best, worst);
  }

  private PaintScale scale() {
    LookupPaintScale scale = new LookupPaintScale(low(), top(), Color.WHITE);
    for (int shade = 0; shade < SHADES; shade++) {
      double position = shade * (STOPS.length - 1.0) / SHADES;
      float[] from = new Color(STOPS[(int) position]).getRGBColorComponents(null);
      float[] to = new Color(STOPS[(int) position + 1]).getRGBColorComponents(null);
      float part = (float) (position % 1);
      scale.add(
          low() + (top() - low()) * (best < worst ? shade : SHADES - 1 - shade) / SHADES,
          new Color(
              from[0] + part * (to[0] - from[0]),
              from[1] + part * (to[1] - from[1]),
              from[2] + part * (to[2] - from[2])));
    }
    return scale;
  }

  /** Names every level if they fit, and else every second, fifth or tenth. */
  private static final class SparseNames extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final String[] levels;

    SparseNames(String label, List<String> levels) {
      super(Words.printable(label));
      this.levels = levels.toArray(String[]::new);
      setRange(-0.5, levels.size() - 0.5);
      Style.styled(this);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      boolean horizontal = RectangleEdge.isTopOrBottom(edge);
      double fitting =
          horizontal
              ? area.getWidth()
                  / (8 + 7 * Arrays.stream(levels).mapToInt(String::length).max().orElse(1))
              : area.getHeight() / 18;
      int stride =
          IntStream.of(1, 2, 5, 10, 20, 50)
              .filter(each -> levels.length <= each * fitting)
              .findFirst()
              .orElse(levels.length);
      return IntStream.range(0, levels.length)
          .filter(level -> (level + 1) % stride == 0)
          .mapToObj(
              level ->
                  new NumberTick(
                      TickType.MAJOR,
                      level,
                      Words.printable(levels[level]),
                      horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                      TextAnchor.CENTER,
                      0))
          .toList();
    }
  }
}
