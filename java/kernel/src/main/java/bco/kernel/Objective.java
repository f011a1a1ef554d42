package bco.kernel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalLong;

/**
 * What a problem optimises. Colonies minimise a {@code long}, the cost, and this turns a problem's
 * own values into costs and back. A minimised whole number is its own cost.
 *
 * <pre>{@code
 * static final Objective PROFIT = Objective.maximise("profit").withRealValues();
 * public long cost() { return PROFIT.cost(profit); }
 * }</pre>
 *
 * @param name the field's word for the value, such as "makespan"
 * @param real whether values are doubles, of which 12 significant digits are kept
 * @param decimals for exact values with a fraction: bees count in units of this decimal place
 */
public record Objective(String name, boolean maximised, boolean real, int decimals) {
  /** The lower bound of a problem that knows none. */
  public static final long NO_BOUND = Long.MIN_VALUE;

  private static final MathContext DIGITS = new MathContext(12);

  /** Without their last bits, two sums that differ only by rounding count as equally good. */
  private static final int DROPPED_BITS = 12;

  private static final double LAST_DIGIT = 1e-11;
  private static final double DRIFT = 1e-9;

  /** Returns an objective of whole values, of which lower is better. */
  public static Objective minimise(String name) {
    return new Objective(name, false, false, 0);
  }

  /** Returns an objective of whole values, of which higher is better. */
  public static Objective maximise(String name) {
    return new Objective(name, true, false, 0);
  }

  /** Returns this objective with doubles for values. */
  public Objective withRealValues() {
    return new Objective(name, maximised, true, 0);
  }

  /** With 2 decimals, the whole number 1250 stands for 12.5. */
  public Objective withDecimals(int places) {
    return new Objective(name, maximised, false, places);
  }

  /** Returns a value's cost, which is lower for a better value. Allocates nothing. */
  public long cost(long value) {
    return real ? cost((double) value) : maximised ? -value : value;
  }

  /** Returns the cost of a finite real value. Allocates nothing. */
  public long cost(double value) {
    if (!real || !Double.isFinite(value)) {
      throw new IllegalArgumentException(
          real
              ? name + " must be finite, not " + value
              : name + " has whole values; declare it withRealValues() to use " + value);
    }
    // The bits of positive doubles are in the order of their values.
    long bits = Double.doubleToRawLongBits(Math.abs(value));
    long size = (bits + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS;
    return (value < 0) != maximised ? -size : size;
  }

  /** Undoes {@link #cost}. Allocates nothing. */
  public double value(long cost) {
    long signed = maximised ? -cost : cost;
    return real
        ? Math.copySign(Double.longBitsToDouble(Math.abs(signed) << DROPPED_BITS), (double) signed)
        : (double) signed / Math.pow(10, decimals);
  }

  /** Returns a cost's value as records and solution files give it. */
  public BigDecimal decimal(long cost) {
    BigDecimal value =
        real
            ? new BigDecimal(value(cost), DIGITS)
            : BigDecimal.valueOf(maximised ? -cost : cost, decimals);
    return real || decimals > 0 ? value.stripTrailingZeros() : value;
  }

  /** Returns a cost's value as text, without an exponent. */
  public String show(long cost) {
    return decimal(cost).toPlainString();
  }

  /** Returns the cost of a written value, or nothing if this objective cannot have that value. */
  public OptionalLong costOf(BigDecimal value) {
    if (real) {
      double number = value.doubleValue();
      return Double.isFinite(number) ? OptionalLong.of(cost(number)) : OptionalLong.empty();
    }
    try {
      long whole = value.scaleByPowerOfTen(decimals).longValueExact();
      return whole == Long.MIN_VALUE || Math.abs(whole) == Long.MAX_VALUE
          ? OptionalLong.empty()
          : OptionalLong.of(cost(whole));
    } catch (ArithmeticException fractionOrTooLarge) {
      return OptionalLong.empty();
    }
  }

  /** Says what values there are, for messages. */
  public String kindOfValue() {
    return real
        ? "a finite number"
        : decimals == 0
            ? "a whole number"
            : "a multiple of " + BigDecimal.valueOf(1, decimals).toPlainString();
  }

  /** Returns the highest cost that counts as reaching this one, whose last digit was rounded. */
  public long reaching(long cost) {
    double value = value(cost);
    return real ? cost(value + (maximised ? -LAST_DIGIT : LAST_DIGIT) * Math.abs(value)) : cost;
  }

  /** Says whether two costs are equal, but for the drift of real sums that are kept up to date. */
  public boolean agree(long first, long second) {
    return first == second
        || (real
            && Math.abs(value(first) - value(second))
                <= DRIFT * Math.max(1, Math.abs(value(first))));
  }
}
