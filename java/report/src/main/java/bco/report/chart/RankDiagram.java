package bco.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * A critical-difference diagram after Demšar, with a row for each configuration so that long names
 * fit.
 *
 * @param meanRanks ascending
 */
@SuppressWarnings("ArrayRecordComponent")
public record RankDiagram(List<String> names, double[] meanRanks, double criticalDifference)
    implements Plot {
  @Override
  public String title() {
    return "";
  }

  @Override
  public JFreeChart chart() {
    List<int[]> cliques = cliques();
    YIntervalSeries points = new YIntervalSeries("ranks", false, true);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesPaint(0, Style.colour(0));
    renderer.setSeriesShape(0, Style.marker(0));
    renderer.setDefaultSeriesVisibleInLegend(false);
    List<String> rows =
        new ArrayList<>(
            List.of(
                "critical difference " + String.format(Locale.ROOT, "%.2f", criticalDifference)));
    renderer.addAnnotation(
        new XYLineAnnotation(1, 0, 1 + criticalDifference, 0, Style.stroke(2), Style.REFERENCE));
    for (int[] clique : cliques) {
      renderer.addAnnotation(
          new XYLineAnnotation(
              meanRanks[clique[0]] - 0.02,
              rows.size(),
              meanRanks[clique[1]] + 0.02,
              rows.size(),
              Style.stroke(5),
              Color.BLACK));
      rows.add(rows.size() == 1 ? "no significant difference" : "");
    }
    for (int i = 0; i < meanRanks.length; i++) {
      renderer.addAnnotation(
          new XYLineAnnotation(
              meanRanks[i], 0.6, meanRanks[i], rows.size(), Style.stroke(0.8f), Style.colour(0)));
      points.add(meanRanks[i], rows.size(), rows.size(), rows.size());
      rows.add(names.get(i));
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(points);
    ValueAxis ranks = Axis.linear("Mean rank over the instances (1 is best)").build();
    ranks.setRange(0.9, Math.max(names.size(), 1 + criticalDifference) + 0.1);
    XYPlot plot = new XYPlot(data, ranks, Style.names("", rows, true), renderer);
    plot.setDomainAxisLocation(AxisLocation.TOP_OR_LEFT);
    return Style.chart("", plot);
  }

  public int height() {
    return 100 + 22 * (names.size() + cliques().size());
  }

  /**
   * Returns the first and last member of each longest run that is within the critical difference.
   */
  private List<int[]> cliques() {
    List<int[]> cliques = new ArrayList<>();
    for (int first = 0, last = 0; first < meanRanks.length; first++) {
      int before = last;
      while (last + 1 < meanRanks.length
          && meanRanks[last + 1] - meanRanks[first] <= criticalDifference) {
        last++;
      }
      if (last > before && last > first) {
        cliques.add(new int[] {first, last});
      }
    }
    return cliques;
  }
}
