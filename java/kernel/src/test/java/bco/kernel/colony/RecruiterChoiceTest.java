package bco.kernel.colony;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Recruitment;
import bco.kernel.Rng;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecruiterChoiceTest {
  /** Bees 0 to 3 are loyal, and bee 4 is not. The colony's mean quality is 0.44. */
  private static final double[] QUALITY = {1, 0.5, 0.5, 0.2, 0};

  @ParameterizedTest
  @CsvSource({
    "ROULETTE,1,0.5,0.5,0.2",
    "TOURNAMENT,7,4,4,1",
    "RANK,4,2.5,2.5,1",
    "DISRUPTIVE,0.56,0.06,0.06,0.24"
  })
  void choosesWithTheRulesWeights(Recruitment rule, double a, double b, double c, double d) {
    RecruiterChoice choice =
        new RecruiterChoice(rule, null, Rng.of(1, 0), QUALITY, new int[] {0, 1, 2, 3, 4});
    choice.prepare(4, QUALITY.length);
    long[] counts = new long[4];
    for (int i = 0; i < 100_000; i++) {
      counts[choice.choose()]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(new double[] {a, b, c, d}, counts))
        .isGreaterThan(0.001);
  }
}
