package bco.report.chart;

import org.jfree.chart.JFreeChart;

/** One panel of a figure. */
public sealed interface Plot permits LinePlot, HeatMap, BarPlot, RankDiagram {
  /** Returns the panel's own title, or "". */
  String title();

  JFreeChart chart();
}
