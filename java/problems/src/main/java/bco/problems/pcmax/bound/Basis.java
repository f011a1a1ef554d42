package bco.problems.pcmax.bound;

import java.util.Arrays;

/** The state of the revised simplex method, with the inverse of the basis held in full. */
final class Basis {
  private static final double SMALLEST_PIVOT = 1e-7;

  /** Demands are lowered by unequal traces of this size, so that pivots do not tie and cycle. */
  private static final double PERTURBATION = 1e-7;

  /** By columns, so that a pivot is one vectorised loop over each column that it touches. */
  private final double[][] inverse;

  private final double[] amounts;
  private final double[] prices;
  private final double[] direction;
  private double objective;

  Basis(int rows) {
    inverse = new double[rows][rows];
    amounts = new double[rows];
    prices = new double[rows];
    direction = new double[rows];
  }

  /** Starts from columns of cost 1 that each cover one row, so many times. */
  void startDiagonal(int[] covered, int[] demands) {
    objective = 0;
    for (int row = 0; row < amounts.length; row++) {
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1.0 / covered[row];
      prices[row] = inverse[row][row];
      amounts[row] = (demands[row] - PERTURBATION * (1 + row * 0.6180339887 % 1)) / covered[row];
      objective += amounts[row];
    }
  }

  double objective() {
    return objective;
  }

  double price(int row) {
    return prices[row];
  }

  /** Pivots a column in. Returns the effort, or 0 if no column can leave for it. */
  long enter(int[] column, double cost) {
    Arrays.fill(direction, 0);
    double reducedCost = cost;
    for (int row = 0; row < column.length; row++) {
      if (column[row] != 0) {
        addMultiple(direction, inverse[row], column[row]);
        reducedCost -= column[row] * prices[row];
      }
    }
    int leaving = leavingRow();
    if (leaving < 0) {
      return 0;
    }
    double pivot = direction[leaving];
    double amount = Math.max(0, amounts[leaving]) / pivot;
    addMultiple(amounts, direction, -amount);
    amounts[leaving] = amount;
    objective += amount * reducedCost;
    long touched = 0;
    for (int row = 0; row < inverse.length; row++) {
      double factor = inverse[row][leaving] / pivot;
      if (Math.abs(factor) > 1e-14) {
        addMultiple(inverse[row], direction, -factor);
        prices[row] += factor * reducedCost;
        touched++;
      }
      inverse[row][leaving] = factor;
    }
    return amounts.length * (10 + touched / 3);
  }

  private int leavingRow() {
    int leaving = -1;
    double leastRatio = Double.POSITIVE_INFINITY;
    for (int row = 0; row < amounts.length; row++) {
      if (direction[row] > SMALLEST_PIVOT
          && Math.max(0, amounts[row]) < leastRatio * direction[row]) {
        leastRatio = Math.max(0, amounts[row]) / direction[row];
        leaving = row;
      }
    }
    return leaving;
  }

  private static void addMultiple(double[] target, double[] source, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }
}
