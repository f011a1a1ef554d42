package bco.report.chart;

import bco.kernel.problem.Words;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An axis, whose label carries its unit. */
public record Axis(String label, Scale scale) {
  public enum Scale {
    LINEAR,
    FROM_ZERO,
    WHOLE,
    LOG
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR);
  }

  public static Axis log(String label) {
    return new Axis(label, Scale.LOG);
  }

  public static Axis fromZero(String label) {
    return new Axis(label, Scale.FROM_ZERO);
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
  }

  /** JFreeChart would put ticks such as 9.9995 and 10.0005 around it. */
  void widenAroundOneValue(ValueAxis axis, @Nullable Range data) {
    if (data != null
        && data.getLength() <= 1e-9 * Math.abs(data.getCentralValue())
        && scale != Scale.LOG) {
      double value = data.getCentralValue();
      double margin =
          value == 0 || value == Math.rint(value)
              ? Math.max(1, Math.abs(value) / 100)
              : Math.abs(value) / 10;
      axis.setRange(scale == Scale.FROM_ZERO ? 0 : value - margin, value + margin);
    }
  }

  ValueAxis build() {
    if (scale == Scale.LOG) {
      return Style.styled(new RoundLogAxis(Words.printable(label)));
    }
    NumberAxis axis = new NumberAxis(Words.printable(label));
    axis.setAutoRangeIncludesZero(scale == Scale.FROM_ZERO);
    axis.setAutoRangeMinimumSize(1e-9);
    axis.setStandardTickUnits(Style.tickUnits(scale == Scale.WHOLE));
    return Style.styled(axis);
  }
}
