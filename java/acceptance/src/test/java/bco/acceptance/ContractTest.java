package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.api.Bco;
import bco.kernel.problem.InvalidSolutionException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"planted60_12.txt", "planted300_3sat.cnf", "uniform200.tsp", "planted300_30.pmed"})
  void ourOwnProblemsKeepIt(String file) {
    Path instance = Product.ROOT.resolve("instances").resolve(file);
    assertThat(Product.succeeding(Product.bco("check", instance)).out().lines())
        .hasSizeGreaterThanOrEqualTo(10);
    if (!file.endsWith(".cnf")) {
      assertThat(Product.succeeding(Product.bco("check --learning 0.5", instance)).out().lines())
          .hasSize(10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STALE_SUM, incremental values match a recomputation",
    "SHARED_ARRAY, copies are independent",
    "PARTIAL_WRITE, solutions survive encoding",
    "FOREIGN_RANDOM, seeds repeat",
    "GARBAGE, moves allocate nothing"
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
