package bco.kernel.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Loyalty;
import bco.kernel.Rng;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LoyaltyTest {
  /** The values are the dissertation's formulas at O = 0.25, u = 4, t = 10. */
  @ParameterizedTest
  @CsvSource({
    "P0,0.829029",
    "P1,0.472367",
    "P2,0.25",
    "P3,0.927743",
    "P4,0.687289",
    "P5,0.511289",
    "P6,0.627506",
    "P7,0.890030",
    "P8,0.223130",
    "P9,0.509828"
  })
  void followsTheFormula(Loyalty loyalty, double expected) {
    assertThat(loyalty.probability(0.25, 4, 10)).isCloseTo(expected, within(2e-6));
  }

  @ParameterizedTest
  @EnumSource
  void theTableDecidesAsTheFormulaDoes(Loyalty loyalty) {
    Rng random = Rng.of(1, 0);
    LoyaltyDecision decision = new LoyaltyDecision(loyalty, 50);
    for (int i = 0; i < 20_000; i++) {
      int pass = 1 + random.nextInt(50);
      long iteration = 1 + random.nextLong(20);
      double quality = random.nextInt(101) / 100.0;
      double probability = loyalty.probability(quality, pass, iteration);
      double nearby =
          Math.max(
              0, Math.min(Math.nextDown(1.0), probability + (random.nextDouble() - 0.5) / 100));
      double draw = i % 2 == 0 ? random.nextDouble() : nearby;
      decision.prepare(pass, iteration);
      assertThat(decision.decide(quality, draw)).isEqualTo(draw < probability ? 1 : 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBestBeeIsAlwaysLoyal(Loyalty loyalty) {
    LoyaltyDecision decision = new LoyaltyDecision(loyalty, 1);
    decision.prepare(1, 1);
    assertThat(decision.decide(1, Math.nextDown(1.0))).isEqualTo(1);
  }
}
