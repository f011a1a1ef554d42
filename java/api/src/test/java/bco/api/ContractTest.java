package bco.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Algorithm;
import bco.kernel.CombiningBee;
import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.Rng;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.parallel.Digits;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractTest {

  @ParameterizedTest
  @CsvSource({
    "STALE_SUM, incremental values match a recomputation",
    "SHARED_ARRAY, copies are independent",
    "PARTIAL_WRITE, solutions survive encoding",
    "FOREIGN_RANDOM, seeds repeat",
    "GARBAGE, moves allocate nothing",
    "GARBAGE_FOR_SOME_SEEDS, moves allocate nothing"
  })
  void eachFlawBreaksItsRule(Digits.Flaw flaw, String rule) {
    Bco.on(new Digits(Digits.Flaw.NONE)).checkContract();
    assertThatThrownBy(() -> Bco.on(new Digits(flaw)).checkContract())
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("BROKEN  bco: " + rule);
  }

  @Test
  void aWrongValueIsNeverReported() {
    assertThatThrownBy(() -> Bco.on(new Digits(Digits.Flaw.STALE_SUM)).iterations(50).run())
        .isInstanceOf(InvalidSolutionException.class)
        .hasMessageContaining("the checker finds");
  }

  /** Keeps the lower digit in each place, and may also write that back to the recruiter. */
  private static final class Merger implements CombiningBee<Merger> {
    private final int[] digits = new int[6];
    private final Rng random;
    private final boolean meddles;

    Merger(Rng random, boolean meddles) {
      this.random = random;
      this.meddles = meddles;
    }

    @Override
    public void start(Incumbent best) {
      for (int at = 0; at < digits.length; at++) {
        digits[at] = random.nextInt(10);
      }
    }

    @Override
    public int improve(int moves, long bestCost) {
      return 0;
    }

    @Override
    public int combine(Merger recruiter) {
      for (int at = 0; at < digits.length; at++) {
        digits[at] = Math.min(digits[at], recruiter.digits[at]);
      }
      if (meddles) {
        recruiter.adopt(digits);
      }
      return 1;
    }

    @Override
    public void adopt(int[] solution) {
      System.arraycopy(solution, 0, digits, 0, digits.length);
    }

    @Override
    public long cost() {
      long sum = 0;
      for (int digit : digits) {
        sum += digit;
      }
      return sum;
    }

    @Override
    public void writeSolution(int[] target) {
      System.arraycopy(digits, 0, target, 0, digits.length);
    }
  }

  private record Merging(boolean meddles) implements Instance {
    @Override
    public Map<String, Long> dimensions() {
      return Map.of();
    }

    @Override
    public Objective objective() {
      return Objective.minimise("sum");
    }

    @Override
    public Method method(String algorithm, Options options) {
      return Method.colony(Algorithm.combining(6, random -> new Merger(random, meddles)));
    }

    @Override
    public long check(int[] solution) {
      return Arrays.stream(solution).sum();
    }
  }

  @Test
  void aUsersBeesCombineAcrossRanksAndMustLeaveTheRecruiterAlone() {
    Bco.on(new Merging(false)).checkContract();

    assertThat(Bco.on(new Merging(false)).parallel("cbco-scaled", 8).iterations(80).run().value())
        .isZero();
    assertThatThrownBy(() -> Bco.on(new Merging(true)).checkContract())
        .hasMessageContaining("a recruiter changed");
  }
}
