package bco.problems.pcmax.exact;

import java.util.Arrays;

/**
 * Covers a remainder with the fewest machines, in fractions of the given columns, by Mehrotra's
 * predictor and corrector. The prices are always feasible, and the amounts become so.
 *
 * <p>A pivot of the simplex method is cheaper than a step here, but it takes thousands for each
 * step. And prices from the middle of the feasible ones call for fewer patterns than a corner's.
 */
final class InteriorPoint {
  /** How much of the way to the boundary a step may go. */
  private static final double STEP_SHARE = 0.95;

  /** At a start, no product of amount and slack is below this share of their mean. */
  private static final double LEAST_PRODUCT = 0.3;

  private static final double LEAST_CENTRING = 0.05;

  /** By row. */
  final double[] price;

  /** By column. */
  final double[] amount;

  private final Remainder remainder;
  private final Columns columns;
  private final Cholesky system;
  private final Effort effort;
  private final double[] slack;
  private final double[] weight;
  private final double[] target;
  private final double[] amountStep;
  private final double[] slackFall;
  private final double[] priceStep;
  private double amountReach;
  private double priceReach;
  private int factored;
  private double shortfall;

  InteriorPoint(Remainder remainder, Columns columns, int mostColumns, Effort effort) {
    this.remainder = remainder;
    this.columns = columns;
    this.effort = effort;
    system = new Cholesky(remainder.kinds(), effort);
    price = new double[remainder.kinds() + 1];
    priceStep = new double[price.length];
    amount = new double[mostColumns];
    slack = new double[mostColumns];
    weight = new double[mostColumns];
    target = new double[mostColumns];
    amountStep = new double[mostColumns];
    slackFall = new double[mostColumns];
  }

  /**
   * Starts from the prices and amounts as they are, whatever has changed, by moving them inside.
   *
   * @param margin how far, as a share of a machine's worth
   */
  void begin(double margin) {
    int rows = columns.rows;
    price[rows] = 0;
    for (int row = rows - 1; row >= 0; row--) {
      price[row] = Math.max(price[row], price[row + 1]);
    }
    columns.times(price, slack);
    double most = 1;
    for (int column = rows; column < columns.count; column++) {
      most = Math.max(most, slack[column]);
    }
    double inward = Math.min(0.5, Math.max(Math.max(1e-12, margin), (most - 1) / 2));
    // The point that they move towards is strictly feasible, for stand-ins too.
    for (int row = 0; row < rows; row++) {
      double length = remainder.shareOfMachine(columns.kindOfRow[row]);
      price[row] =
          (1 - inward) * price[row] / most + inward * length * 0.5 * (1 - 0.5 * row / rows);
    }
    columns.times(price, slack);
    for (int column = 0; column < columns.count; column++) {
      slack[column] = Math.max(1e-15, (column < rows ? 0 : 1) - slack[column]);
    }
    double mean = Math.max(gap(), inward * remainder.machines / 2) / columns.count;
    for (int column = 0; column < columns.count; column++) {
      amount[column] = Math.max(amount[column], LEAST_PRODUCT * mean / slack[column]);
    }
    factored = 0;
    shortfall = 1;
    effort.add(4 * columns.size());
  }

  /** Returns how much is left of the demand that the amounts missed at the start, from 1 to 0. */
  double shortfall() {
    return shortfall;
  }

  /** Returns by how many machines the amounts may be from the best, once they are feasible. */
  double gap() {
    double sum = 0;
    for (int column = 0; column < columns.count; column++) {
      sum += amount[column] * slack[column];
    }
    return sum;
  }

  /** Returns the worth of all tasks, which is no more than the machines that the columns need. */
  double worth() {
    double sum = 0;
    for (int row = 0; row < columns.rows; row++) {
      sum += price[row] * remainder.left[columns.kindOfRow[row]];
    }
    return sum;
  }

  /** Does a little of a step, and says whether that is complete. */
  boolean advance() {
    if (factored == 0) {
      for (int column = 0; column < columns.count; column++) {
        weight[column] = amount[column] / slack[column];
      }
      system.clear(columns.rows);
      columns.addSquares(weight, system.upper);
      effort.add(3 * columns.size());
    }
    system.factor(factored++);
    if (factored < columns.rows) {
      return false;
    }
    factored = 0;

    predict();
    correct();
    effort.add(5 * columns.size());
    return true;
  }

  private void predict() {
    loadDemands();
    Arrays.fill(target, 0, columns.count, 0);
    findDirection();
    double predicted = 0;
    for (int column = 0; column < columns.count; column++) {
      predicted +=
          (amount[column] + amountReach * amountStep[column])
              * (slack[column] - priceReach * slackFall[column]);
    }
    double gap = gap();
    double share = Math.min(1, predicted / gap);
    double centre = Math.max(LEAST_CENTRING, share * share * share) * gap / columns.count;

    for (int column = 0; column < columns.count; column++) {
      target[column] = (centre + amountStep[column] * slackFall[column]) / slack[column];
    }
  }

  private void correct() {
    loadDemands();
    columns.subtract(target, priceStep);
    findDirection();
    for (int column = 0; column < columns.count; column++) {
      amount[column] += amountReach * amountStep[column];
      slack[column] -= priceReach * slackFall[column];
    }
    for (int row = 0; row < columns.rows; row++) {
      price[row] += priceReach * priceStep[row];
    }
    shortfall *= 1 - amountReach;
  }

  private void loadDemands() {
    for (int row = 0; row < columns.rows; row++) {
      priceStep[row] = remainder.left[columns.kindOfRow[row]];
    }
    priceStep[columns.rows] = 0;
  }

  /** Finds Newton's direction to the target, and how far amounts and prices can follow it. */
  private void findDirection() {
    system.solve(priceStep);
    columns.times(priceStep, slackFall);
    double amountLoss = STEP_SHARE;
    double slackLoss = STEP_SHARE;
    for (int column = 0; column < columns.count; column++) {
      amountStep[column] = target[column] - amount[column] + weight[column] * slackFall[column];
      if (-amountStep[column] > amountLoss * amount[column]) {
        amountLoss = -amountStep[column] / amount[column];
      }
      if (slackFall[column] > slackLoss * slack[column]) {
        slackLoss = slackFall[column] / slack[column];
      }
    }
    amountReach = STEP_SHARE / amountLoss;
    priceReach = STEP_SHARE / slackLoss;
  }
}
