package bco.kernel.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearnedModelTest {
  private static final int COMPONENTS = 12;

  private static Learning rule(double constant) {
    return new Learning(
        constant,
        COMPONENTS,
        0.1,
        false,
        (solution, component) -> Arrays.stream(solution).forEach(component));
  }

  @Property(seed = "1", tries = 100)
  void followsTheFormulaStepByStep(@ForAll long seed, @ForAll boolean sparing) {
    Rng random = Rng.of(seed, 0);
    double constant = 0.01 + 0.98 * random.nextDouble();
    LearnedModel model =
        new LearnedModel(sparing ? rule(constant).sparingUnchosen() : rule(constant), 3);
    double[] expected = new double[COMPONENTS];
    Arrays.fill(expected, 0.1);
    boolean[] chosen = new boolean[COMPONENTS];
    Incumbent best = new Incumbent(3);
    for (int t = 1; t <= 300; t++) {
      if (t == 1 || random.nextInt(30) == 0) {
        best.offer(
            1000 - t, IntStream.generate(() -> random.nextInt(COMPONENTS)).limit(3).toArray());
      }
      if (random.nextInt(20) == 0) {
        int used = random.nextInt(COMPONENTS);
        chosen[used] = true;
        model.chosen(used);
      }
      model.update(t, best);
      double lambda = t < 2 ? 1 : 1 - constant / (t * Math.log(t));
      for (int i = 0; i < COMPONENTS; i++) {
        int component = i;
        boolean inBest = Arrays.stream(best.solution()).anyMatch(member -> member == component);
        chosen[i] |= inBest;
        expected[i] =
            inBest
                ? 1 - lambda * (1 - expected[i])
                : sparing && !chosen[i] ? expected[i] : lambda * expected[i];
        assertThat(model.probability(i)).isCloseTo(expected[i], within(1e-12));
      }
    }
  }

  /** Condition 5.13 holds from some t0 on, which is about 1 / (2 (1 − c)). */
  @ParameterizedTest
  @CsvSource({"0.01, 2", "0.5, 2", "0.9, 10", "0.99, 100"})
  void theRateMeetsTheTheoremsConditions(double constant, int from) {
    Learning rule = rule(constant);
    double sum = 0;
    for (int t = 2; t <= 1_000_000; t++) {
      double rate = rule.rate(t);
      if (rate > 1 || rate <= 0 || (t >= from && rate < Math.log(t) / Math.log(t + 1.0))) {
        throw new AssertionError("λ = " + rate + " in iteration " + t);
      }
      sum += 1 - rate;
      if (Integer.bitCount(t) == 1) {
        // Condition 5.14: the sum stays above c ln ln t, which has no limit.
        assertThat(sum).isGreaterThan(constant * Math.log(Math.log(t + 1.0) / Math.log(2)));
      }
    }
  }

  @Test
  void probabilitiesTendToTheBestSolutionButNoFasterThanOneOverLogT() {
    LearnedModel model = new LearnedModel(rule(0.5), 1);
    Incumbent best = new Incumbent(1);
    best.offer(1, new int[] {4});
    for (int t = 1; t <= 1_000_000; t++) {
      model.update(t, best);
    }
    assertThat(model.probability(4)).isGreaterThan(0.8);
    assertThat(model.probability(5)).isBetween(0.1 * Math.log(2) / Math.log(1_000_001), 0.02);
  }
}
