package bco.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.InvalidSolutionException;
import bco.parallel.Digits;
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
}
