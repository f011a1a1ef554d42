package bco.report.stats;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The distributions of the largest of many differences, by numerical integration. */
public final class ManyComparisons {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int POINTS = 48;
  private static final GaussIntegrator OVER_THE_NORMAL = RULES.legendre(2 * POINTS, -7, 7);

  private ManyComparisons() {}

  /** Returns Nemenyi's critical difference of mean ranks at the 5% level. */
  public static double criticalDifference(int groups, int blocks) {
    double range =
        new BrentSolver(1e-9)
            .solve(
                200,
                q ->
                    OVER_THE_NORMAL.integrate(
                            z ->
                                groups
                                    * NORMAL.density(z)
                                    * Math.pow(
                                        NORMAL.cumulativeProbability(z + q)
                                            - NORMAL.cumulativeProbability(z),
                                        groups - 1))
                        - (1 - TestResult.SIGNIFICANCE),
                1,
                12);
    return range * Math.sqrt(groups * (groups + 1.0) / (12 * blocks));
  }

  /** Returns the chance that any of so many t-statistics with one shared control is beyond ±t. */
  static double dunnettTail(double t, int comparisons, double freedom) {
    // The estimated standard deviation is the true one times s, and log s has a smooth,
    // single-peaked density.
    double width = 1 / Math.sqrt(2 * freedom);
    GaussIntegrator overLogS = RULES.legendre(2 * POINTS, -8 * width - 14 / freedom, 7 * width);
    DoubleUnaryOperator density = logS -> Math.exp(freedom * (logS - Math.expm1(2 * logS) / 2));
    return overLogS.integrate(
            logS ->
                density.applyAsDouble(logS) * tailAtKnownVariance(t * Math.exp(logS), comparisons))
        / overLogS.integrate(density::applyAsDouble);
  }

  private static double tailAtKnownVariance(double t, int comparisons) {
    double half = t * Math.sqrt(2);
    return half > 12
        ? 0
        : Math.min(
            1,
            OVER_THE_NORMAL.integrate(
                z ->
                    NORMAL.density(z)
                        * (1
                            - Math.pow(
                                NORMAL.cumulativeProbability(z + half)
                                    - NORMAL.cumulativeProbability(z - half),
                                comparisons))));
  }
}
