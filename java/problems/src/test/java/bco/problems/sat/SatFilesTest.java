package bco.problems.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Rng;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.StatedSolution;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SatFilesTest {
  private final List<String> warnings = new ArrayList<>();

  private Formula read(String text) {
    return DimacsReader.read(Formulas.source(text), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 4 2|1 -2 0|3 0|",
        "c a|comment|p cnf  4\t2\r|c b|1|-2| 0 3 0",
        "p cnf 4 2|1 -2 0|3 0|%|0||"
      })
  void readsDimacsAsPeopleHaveIt(String text) {
    assertThat(read(text).literals()).containsExactly(1, -2, 0, 3, 0);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p cnf 4 2|1 -2 0|3; no closing 0",
        "p cnf 4 2|1 -2 0|3 0|0; ignored a 0",
        "p cnf 4 1|1 -2 0|3 0; all are used"
      })
  void warnsOfOdditiesThatLoseNothing(String text, String warning) {
    assertThat(read(text).literals()).containsExactly(1, -2, 0, 3, 0);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p cnf 2 1|1 3 0; f:2: expected a literal",
        "p cnf 2 3|1 0|2 0; expected 3 clauses, as the header says, found 2",
        "p cnf 2000000000 1; the number of variables",
        "1 2 0; expected the header"
      })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void writesAndReadsFormatOne() throws IOException {
    Instance instance = new SatInstance(read("p cnf 3 2 1 -2 0 3 0"));
    String stored = "c bco assignment 1 false-clauses 1\ns UNKNOWN\nv 1 -2 -3 0\n";
    StatedSolution read = instance.readSolution(Formulas.source(stored));
    StringWriter written = new StringWriter();
    instance.writeSolution(read.solution(), false, written);
    assertThat(written.toString()).isEqualTo(stored);
    assertThat(read.claimedCost()).hasValue(1);
    assertThat(instance.readSolution(Formulas.source("s SATISFIABLE|v 1 2|v -3 0")).claimedCost())
        .hasValue(0);
    assertThatThrownBy(() -> instance.fromRecord(new int[] {1, -1, 3}))
        .hasMessage("variable 1 is assigned twice");
    assertThatThrownBy(() -> instance.fromRecord(new int[] {1, 3}))
        .hasMessage("variable 2 has no value");
  }

  @Property(seed = "1", tries = 50)
  void plantedFormulasHaveAModel(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int length)
      throws IOException {
    StringWriter text = new StringWriter();
    new RandomSatGenerator()
        .generate(
            new Options(Map.of("variables", "8", "length", "" + length, "clauses", "300")),
            Rng.of(seed, 0),
            text);
    Formula formula = read(text.toString());
    assertThat(formula.literals()).hasSize(300 * (length + 1));
    assertThat(IntStream.range(0, 256))
        .anyMatch(
            bits -> ModelChecker.falseClauses(8, formula.literals(), new int[] {bits << 1}) == 0);
  }
}
