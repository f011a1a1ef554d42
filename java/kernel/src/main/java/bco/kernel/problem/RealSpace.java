package bco.kernel.problem;

import bco.kernel.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Vectors of bounded reals, each encoded as the two halves of its bits. */
@SuppressWarnings("ArrayRecordComponent")
record RealSpace(double[] low, double[] high, Shape.Real.@Nullable Change change)
    implements Space<double[]> {
  private static final int STEP = 0;
  private static final int LEAP = 1;
  private static final double MOVES_A_NUMBER = 30;

  RealSpace(double[] low, double[] high, Shape.Real.@Nullable Change change) {
    this.low = low;
    this.high = high;
    this.change = change;
    if (low.length == 0 || low.length != high.length) {
      throw new IllegalArgumentException(
          "each number needs two bounds, and there must be one or more");
    }
    for (int at = 0; at < low.length; at++) {
      if (!(low[at] <= high[at] && Double.isFinite(high[at] - low[at]))) {
        throw new IllegalArgumentException(
            "bounds must be finite and in order, not " + low[at] + " and " + high[at]);
      }
    }
  }

  RealSpace with(Shape.Real.Change newChange) {
    return new RealSpace(low, high, newChange);
  }

  @Override
  public int size() {
    return low.length;
  }

  @Override
  public int encodedLength() {
    return 2 * low.length;
  }

  @Override
  public double neighbours() {
    return MOVES_A_NUMBER * low.length;
  }

  @Override
  public double[] make() {
    return low.clone();
  }

  @Override
  public void randomise(double[] point, Rng random) {
    for (int at = 0; at < point.length; at++) {
      point[at] = inside(at, low[at] + random.nextDouble() * (high[at] - low[at]));
    }
  }

  @Override
  public boolean same(double[] one, double[] other) {
    return Arrays.equals(one, other);
  }

  @Override
  public void encode(double[] point, int[] target) {
    for (int at = 0; at < point.length; at++) {
      put(point[at], target, 2 * at);
    }
  }

  @Override
  public void decode(int[] encoded, double[] target) {
    for (int at = 0; at < target.length; at++) {
      target[at] = get(encoded, 2 * at);
    }
  }

  @Override
  public void requireValid(double[] point) {
    for (int at = 0; at < point.length; at++) {
      if (!(point[at] >= low[at] && point[at] <= high[at])) {
        throw new InvalidSolutionException(
            "expected number "
                + at
                + " to be from "
                + low[at]
                + " to "
                + high[at]
                + ", found "
                + point[at]);
      }
    }
  }

  @Override
  public Mover<double[]> mover(Rng random) {
    return new Stepping(random);
  }

  /** Writes a real as two ints. */
  static void put(double real, int[] target, int at) {
    long bits = Double.doubleToLongBits(real);
    target[at] = (int) (bits >>> Integer.SIZE);
    target[at + 1] = (int) bits;
  }

  static double get(int[] encoded, int at) {
    return Double.longBitsToDouble(
        (long) encoded[at] << Integer.SIZE | Integer.toUnsignedLong(encoded[at + 1]));
  }

  private double inside(int at, double number) {
    return Math.max(low[at], Math.min(high[at], number));
  }

  /**
   * A step of one number refines, a leap of one leaves a basin, and a stride of all goes on along
   * the way come, as a curved valley needs.
   */
  private final class Stepping implements Mover<double[]> {
    /** With these, a step's width settles where about one in four is accepted. */
    private static final double WIDENING = 1.5;

    private static final double NARROWING = 0.87;
    private static final int HALVINGS_OF_A_LEAP = 6;
    private static final double NARROWEST = 1e-18;
    private static final double FORGETTING = 0.02;

    private final Rng random;
    private final double[] width = new double[low.length];
    private final double[] behind = new double[low.length];
    private final double[] before = new double[low.length];
    private int kind;
    private int at;

    Stepping(Rng random) {
      this.random = random;
    }

    @Override
    public int kinds() {
      return 3;
    }

    @Override
    public void begin(double[] point) {
      for (int each = 0; each < point.length; each++) {
        width[each] = (high[each] - low[each]) / 4;
        behind[each] = point[each];
      }
    }

    @Override
    public double make(int newKind, double[] point) {
      kind = newKind;
      if (kind != STEP && kind != LEAP) {
        double length = Math.scalb(random.nextDouble(), -random.nextInt(HALVINGS_OF_A_LEAP));
        for (int each = 0; each < point.length; each++) {
          before[each] = point[each];
          point[each] = inside(each, point[each] + length * (point[each] - behind[each]));
          behind[each] += FORGETTING * (before[each] - behind[each]);
        }
        return Double.NaN;
      }
      at = random.nextInt(point.length);
      double reach =
          kind == STEP
              ? width[at]
              : Math.scalb(high[at] - low[at], -random.nextInt(HALVINGS_OF_A_LEAP));
      double to = inside(at, point[at] + reach * (2 * random.nextDouble() - 1));
      double added = change == null ? Double.NaN : change.of(point, at, to);
      before[at] = point[at];
      point[at] = to;
      return added;
    }

    @Override
    public void learn(double[] point, boolean accepted) {
      double range = high[at] - low[at];
      if (kind == STEP) {
        width[at] =
            Math.max(
                NARROWEST * range, Math.min(range, width[at] * (accepted ? WIDENING : NARROWING)));
      }
      if (accepted && kind == LEAP) {
        width[at] = Math.max(width[at], Math.abs(point[at] - before[at]) / 8);
        behind[at] = point[at];
      }
    }

    @Override
    public void undo(double[] point) {
      if (kind == STEP || kind == LEAP) {
        point[at] = before[at];
      } else {
        System.arraycopy(before, 0, point, 0, point.length);
      }
    }

    @Override
    public void mix(double[] point, double[] other) {
      for (int each = 0; each < point.length; each++) {
        point[each] = random.nextInt(2) == 0 ? other[each] : point[each];
      }
    }
  }
}
