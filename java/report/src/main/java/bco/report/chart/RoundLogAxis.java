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

/**
 * A logarithmic axis with ticks at round numbers; JFreeChart's own puts them at round exponents.
 */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1;

  RoundLogAxis(String label) {
    super(label);
    setLowerMargin(0.02);
    setUpperMargin(0.02);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double decades = Math.log10(getUpperBound() / getLowerBound());
    double room = (horizontal ? area.getWidth() / 60 : area.getHeight() / 24) / decades;
    int[] leads =
        room >= 9 && decades < 0.9
            ? new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9}
            : room >= 3 ? new int[] {1, 2, 5} : new int[] {1};
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        Math.pow(10, power) <= getUpperBound();
        power += room < 0.9 ? (int) Math.ceil(1 / room) : 1) {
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
