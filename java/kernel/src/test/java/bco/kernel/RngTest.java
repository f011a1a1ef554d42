package bco.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RngTest {
  @Test
  void matchesTheJdksXoshiro() {
    byte[] seed = new byte[32];
    for (int word = 0; word < 4; word++) {
      seed[8 * word + 7] = (byte) (word + 1);
    }
    RandomGenerator reference = RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(seed);
    Rng random = new Rng(1, 2, 3, 4);
    for (int i = 0; i < 1000; i++) {
      assertThat(random.nextLong()).isEqualTo(reference.nextLong());
    }
  }

  @Test
  void neighbouringSeedsAndRanksShareNoValues() {
    Set<Long> seen = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      for (int rank = 0; rank < 30; rank++) {
        Rng random = Rng.of(seed, rank);
        for (int i = 0; i < 20; i++) {
          seen.add(random.nextLong());
        }
      }
    }
    assertThat(seen).hasSize(30 * 30 * 20);
  }

  @ParameterizedTest
  @ValueSource(longs = {7, 7_000, 7L << 60})
  void boundedValuesAreUniform(long bound) {
    Rng random = Rng.of(1, 0);
    long[] counts = new long[7];
    for (int i = 0; i < 70_000; i++) {
      counts[(int) (random.nextLong(bound) / (bound / 7))]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1, 1, 1}, counts))
        .isGreaterThan(0.001);
  }
}
