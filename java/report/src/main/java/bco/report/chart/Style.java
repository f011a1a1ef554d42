package bco.report.chart;

import bco.kernel.problem.Words;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/** The look that all figures share. Lines differ in marker or dash as well as in colour. */
final class Style {
  /**
   * Okabe and Ito's palette for colour-blind readers, less its yellow, and then four of Paul Tol's.
   */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933,
    0x000000
  };

  static final Color REFERENCE = new Color(0x666666);
  private static final Color GRID = new Color(0xe6e6e6);

  /** Browsers use an Arial-like face, so text is measured in one where there is one. */
  private static final String FAMILY =
      Stream.of("Liberation Sans", "Arial", "Helvetica")
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);

  static final Font TEXT = new Font(FAMILY, Font.PLAIN, 13);
  static final Font SMALL = new Font(FAMILY, Font.PLAIN, 12);
  static final Font HEADING = new Font(FAMILY, Font.BOLD, 13);

  private Style() {}

  static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  static Shape marker(int index) {
    return switch ((index + index / COLOURS.length) % 5) {
      case 0 -> new Ellipse2D.Double(-3.5, -3.5, 7, 7);
      case 1 -> new Rectangle2D.Double(-3, -3, 6, 6);
      case 2 -> ShapeUtils.createUpTriangle(4);
      case 3 -> ShapeUtils.createDiamond(4.5f);
      default -> ShapeUtils.createDownTriangle(4);
    };
  }

  /** Returns an arrow from a point, upwards for 1 and downwards for −1. */
  static Shape arrow(int direction) {
    int[] ys = IntStream.of(0, 0, 7, 7, 14, 7, 7).map(height -> -direction * height).toArray();
    return new Polygon(new int[] {-1, 1, 1, 5, 0, -5, -1}, ys, ys.length);
  }

  static BasicStroke stroke(float width, float... dashes) {
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  static <A extends ValueAxis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelInsets(new RectangleInsets(5, 9, 5, 4));
    return axis;
  }

  /** Returns an axis of names, the first at the top when it runs down the side. */
  static SymbolAxis names(String label, List<String> names, boolean firstAtTop) {
    SymbolAxis axis =
        styled(
            new SymbolAxis(
                Words.printable(label),
                names.stream().map(Style::shortened).toArray(String[]::new)));
    axis.setTickLabelInsets(new RectangleInsets(0, 3, 0, 3));
    axis.setGridBandsVisible(false);
    axis.setInverted(firstAtTop);
    axis.setRange(-0.5, names.size() - 0.5);
    return axis;
  }

  static String shortened(String name) {
    return Words.printable(name.length() > 64 ? name.substring(0, 63) + "…" : name);
  }

  static TickUnits tickUnits(boolean whole) {
    TickUnits units = new TickUnits();
    DecimalFormat plain =
        new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    for (int power = whole ? 0 : -9; power <= 18; power++) {
      for (int lead : new int[] {1, 2, 5}) {
        units.add(new NumberTickUnit(lead * Math.pow(10, power), plain));
      }
    }
    return units;
  }

  static String number(BigDecimal value) {
    int power = value.precision() - value.scale() - 1;
    return power < -4 || power > 5
        ? value.movePointLeft(power).toBigInteger() + "e" + power
        : value.toPlainString();
  }

  static JFreeChart chart(String title, XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(stroke(1));
    plot.setRangeGridlineStroke(stroke(1));
    plot.setInsets(new RectangleInsets(8, 4, 2, 18));
    JFreeChart chart =
        new JFreeChart(title.isEmpty() ? null : shortened(title), HEADING, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 6, 0));
    return chart;
  }
}
