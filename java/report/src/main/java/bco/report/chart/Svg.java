package bco.report.chart;

import bco.kernel.problem.Fingerprint;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.w3c.dom.Element;

/** Lays panels out in a grid, over one legend, and writes them as SVG. */
public final class Svg {
  private static final int BANNER_HEIGHT = 24;
  private static final int SCALE_HEIGHT = 72;
  private static final Color BANNER = new Color(0xa33c00);

  private Svg() {}

  /**
   * Draws a figure.
   *
   * @param id unique on a page, where the figures' clip paths must not collide
   * @param banner a warning that must travel with the figure, or ""
   */
  public static String draw(
      String id,
      String banner,
      List<? extends Plot> panels,
      int columns,
      int width,
      int panelHeight) {
    SVGGraphics2D canvas = canvas(id);
    int top = banner.isEmpty() ? 0 : BANNER_HEIGHT;
    canvas.setFont(Style.HEADING);
    canvas.setPaint(BANNER);
    if (!banner.isEmpty()) {
      canvas.drawString(banner, 8, BANNER_HEIGHT - 8);
    }
    LegendItemCollection legend = new LegendItemCollection();
    Set<String> inLegend = new HashSet<>();
    double panelWidth = (double) width / columns;
    for (int panel = 0; panel < panels.size(); panel++) {
      JFreeChart chart = panels.get(panel).chart();
      int row = panel / columns;
      chart.draw(
          canvas,
          new Rectangle2D.Double(
              panel % columns * panelWidth, top + row * panelHeight, panelWidth, panelHeight));
      LegendItemCollection own = chart.getPlot().getLegendItems();
      IntStream.range(0, own.getItemCount())
          .mapToObj(own::get)
          .filter(item -> inLegend.add(item.getLabel()))
          .forEach(legend::add);
    }
    int height = top + (panels.size() + columns - 1) / columns * panelHeight;
    if (panels.get(0) instanceof HeatMap map) {
      map.legend().draw(canvas, new Rectangle2D.Double(0, height, width, SCALE_HEIGHT));
      height += SCALE_HEIGHT;
    } else if (legend.getItemCount() > 0) {
      height += drawLegend(canvas, legend, width, height);
    }
    return write(canvas, width, height);
  }

  private static int drawLegend(
      SVGGraphics2D canvas, LegendItemCollection items, int width, int top) {
    LegendTitle legend = new LegendTitle(() -> items);
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setItemFont(Style.TEXT);
    legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
    Size2D size =
        legend.arrange(canvas, new RectangleConstraint(new Range(0, width), new Range(0, width)));
    legend.draw(
        canvas,
        new Rectangle2D.Double(
            (width - size.getWidth()) / 2, top + 2, size.getWidth(), size.getHeight()));
    return (int) size.getHeight() + 8;
  }

  private static SVGGraphics2D canvas(String id) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
              // Short, because nearly every element repeats it.
              return "c" + Fingerprint.ofText(id).hex().substring(0, 8) + super.generateID("-");
            }
          });
      return new SVGGraphics2D(context, false);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every JDK has an XML parser", e);
    }
  }

  private static String write(SVGGraphics2D canvas, int width, int height) {
    canvas.setSVGCanvasSize(new Dimension(width, height));
    Element root = canvas.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    StringWriter text = new StringWriter();
    try {
      canvas.stream(root, text, false, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Quotes in text are escaped, so this meets attributes alone.
    return text.toString()
        .substring(text.toString().indexOf("<svg"))
        .replaceAll(
            "font-family=\"[^\"]*\"",
            "font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\"")
        .replaceAll("\n\\s*", " ")
        .replace(" text-rendering=\"optimizeLegibility\"", "")
        // JFreeChart draws three lines of no length for each point that has no interval.
        .replaceAll("<line [^>]*x1=(\"[^\"]*\") x2=\\1 y1=(\"[^\"]*\") y2=\\2 />", "");
  }
}
