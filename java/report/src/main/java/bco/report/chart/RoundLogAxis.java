package bco.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * A logarithmic axis with ticks at round numbers; JFreeChart's own puts them at round exponents.
 */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1;
  private static final double NARROWEST_RATIO = 5;

  RoundLogAxis(String label) {
    super(label);
    setLowerMargin(0.02);
    setUpperMargin(0.02);
  }

  /** Widens a range so narrow that it might hold no round number. */
  @Override
  protected void autoAdjustRange() {
    super.autoAdjustRange();
    double widening = Math.sqrt(NARROWEST_RATIO * getLowerBound() / getUpperBound());
    if (widening > 1) {
      setRange(new Range(getLowerBound() / widening, getUpperBound() * widening), false, false);
    }
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double decades = Math.log10(getUpperBound() / getLowerBound());
    double pixelsPerDecade = (horizontal ? area.getWidth() : area.getHeight()) / decades;
    double gap = horizontal ? 46 : 20;
    // The finest set of leading digits whose closest two ticks, 5 and 6 or 1 and 2, have room for
    // labels.
    int[] leads =
        pixelsPerDecade * Math.log10(1.2) >= gap
            ? new int[] {1, 2, 3, 4, 5, 6, 8}
            : pixelsPerDecade * Math.log10(2) >= gap ? new int[] {1, 2, 5} : new int[] {1};
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        Math.pow(10, power) <= getUpperBound();
        power += (int) Math.ceil(gap / pixelsPerDecade)) {
      for (int lead : leads) {
        BigDecimal value = BigDecimal.valueOf(lead).scaleByPowerOfTen(power);
        if (getRange().contains(value.doubleValue())) {
          ticks.add(
              new NumberTick(
                  TickType.MAJOR,
                  value.doubleValue(),
                  Style.number(value),
                  horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                  TextAnchor.CENTER,
                  0));
        }
      }
    }
    return ticks;
  }
}
