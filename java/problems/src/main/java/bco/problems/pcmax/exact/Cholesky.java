package bco.problems.pcmax.exact;

import java.util.Arrays;

/** A dense, symmetric system of equations, of which the upper triangle is held. */
final class Cholesky {
  /** A row whose pivot falls to this share of its diagonal repeats others, and is left out. */
  private static final double VANISHED = 1e-14;

  final double[][] upper;

  private final int[] sources;
  private final Effort effort;
  private int size;

  Cholesky(int mostRows, Effort effort) {
    this.effort = effort;
    upper = new double[mostRows][mostRows];
    sources = new int[mostRows];
  }

  void clear(int rows) {
    size = rows;
    for (int row = 0; row < size; row++) {
      Arrays.fill(upper[row], row, size, 0);
    }
    effort.add(size * (10L + size / 10));
  }

  /** Factors one row. Call it for each in turn, so that a large system can be interrupted. */
  void factor(int row) {
    double[] target = upper[row];
    double diagonal = target[row];
    int count = 0;
    for (int above = 0; above < row; above++) {
      sources[count] = above;
      count += upper[above][row] != 0 ? 1 : 0;
    }
    int done = 0;
    for (; done + 3 < count; done += 4) {
      subtractFour(
          target,
          upper[sources[done]],
          upper[sources[done + 1]],
          upper[sources[done + 2]],
          upper[sources[done + 3]],
          row,
          size);
    }
    for (; done < count; done++) {
      subtract(target, upper[sources[done]], upper[sources[done]][row], row);
    }
    double scale = target[row] > VANISHED * diagonal ? 1 / Math.sqrt(target[row]) : 0;
    for (int column = row; column < size; column++) {
      target[column] *= scale;
    }
    target[row] = scale;
    effort.add(2L * row + (count + 4) * (5L + (size - row) / 10));
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] values) {
    for (int row = 0; row < size; row++) {
      values[row] *= upper[row][row];
      subtract(values, upper[row], values[row], row + 1);
    }
    for (int row = size - 1; row >= 0; row--) {
      values[row] = (values[row] - dot(upper[row], values, row + 1)) * upper[row][row];
    }
    effort.add(size * (30L + size / 3));
  }

  /** Four rows at once, since the loop is bound by reading and writing the target. */
  private static void subtractFour(
      double[] target, double[] a, double[] b, double[] c, double[] d, int from, int to) {
    double ofA = a[from];
    double ofB = b[from];
    double ofC = c[from];
    double ofD = d[from];
    for (int i = from; i < to; i++) {
      target[i] -= ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
    }
  }

  private void subtract(double[] target, double[] source, double factor, int from) {
    for (int i = from; i < size; i++) {
      target[i] -= factor * source[i];
    }
  }

  /** Two sums, because each addition waits for the one before it. */
  private double dot(double[] left, double[] right, int from) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i + 1 < size; i += 2) {
      even += left[i] * right[i];
      odd += left[i + 1] * right[i + 1];
    }
    return even + odd + (i < size ? left[i] * right[i] : 0);
  }
}
