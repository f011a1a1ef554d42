package bco.report.chart;

import bco.kernel.problem.Words;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;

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

  ValueAxis build() {
    if (scale == Scale.LOG) {
      return Style.styled(new RoundLogAxis(Words.printable(label)));
    }
    NumberAxis axis = new NumberAxis(Words.printable(label));
    axis.setAutoRangeIncludesZero(scale == Scale.FROM_ZERO);
    axis.setAutoRangeMinimumSize(scale == Scale.FROM_ZERO ? 1e-9 : 1e-3);
    axis.setStandardTickUnits(Style.tickUnits(scale == Scale.WHOLE));
    return Style.styled(axis);
  }
}
