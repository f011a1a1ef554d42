package bco.report.page;

import bco.kernel.problem.Words;
import bco.report.chart.BarPlot;
import bco.report.chart.LinePlot;
import bco.report.chart.Plot;
import bco.report.chart.Svg;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Panels under one caption.
 *
 * @param name becomes that of the exported file
 * @param bases what the times in it are: "measured", "projected" or "oversubscribed"
 */
public record Figure(
    String name,
    String caption,
    Set<String> bases,
    List<? extends Plot> panels,
    int columns,
    int panelHeight,
    int width)
    implements Block {
  private static final int FULL_WIDTH = 1000;
  private static final int WIDTH_BESIDE_TEXT = 620;
  private static final int LONE_HEIGHT = 380;
  private static final int SHARED_HEIGHT = 310;

  public Figure(
      String name,
      String caption,
      Set<String> bases,
      List<? extends Plot> panels,
      int columns,
      int panelHeight) {
    this(name, caption, bases, panels, columns, panelHeight, FULL_WIDTH);
  }

  /** Returns the figure at a size that leaves room for text beside it. */
  public Figure beside(int height) {
    return new Figure(name, caption, bases, panels, columns, height, WIDTH_BESIDE_TEXT);
  }

  /** Returns a figure of the line plots that have something to show, or nothing if none has. */
  public static Optional<Figure> ofLines(String name, String caption, List<LinePlot> plots) {
    List<LinePlot> panels = plots.stream().filter(LinePlot::hasData).toList();
    Set<String> bases =
        panels.stream()
            .flatMap(plot -> plot.lines().stream())
            .filter(line -> !line.points().isEmpty())
            .map(line -> Words.label(line.kind()))
            .collect(Collectors.toSet());
    int columns = panels.size() % 2 == 0 ? 2 : Math.min(3, panels.size());
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                name,
                caption,
                bases,
                panels,
                columns,
                panels.size() == 1 ? LONE_HEIGHT : SHARED_HEIGHT));
  }

  public static Figure ofBars(String name, String caption, Set<String> bases, BarPlot plot) {
    return new Figure(name, caption, bases, List.of(plot), 1, plot.height());
  }

  String svg() {
    String banner =
        (bases.contains("projected") ? "PROJECTED: simulated, not measured. " : "")
            + (bases.contains("oversubscribed") ? "OVERSUBSCRIBED: too few cores." : "");
    return Svg.draw(
        name,
        banner.isEmpty()
            ? ""
            : (bases.contains("measured") || bases.size() > 2 ? "In part " : "") + banner.strip(),
        panels,
        columns,
        width,
        panelHeight);
  }
}
