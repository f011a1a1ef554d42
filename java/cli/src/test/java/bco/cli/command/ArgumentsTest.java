package bco.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.cli.InProcess;
import bco.cli.solve.SolveCommand;
import bco.solver.Checkout;
import bco.solver.input.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static Arguments read(String line) {
    return new Arguments(Checkout.words(line), new SolveCommand(), jars -> Problems.onClassPath());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "f --json --seed 3; f; {json=true, seed=3}",
        "--seed=3 --json=TRUE f; f; {seed=3, json=true}",
        "f --competition=false; f; {}",
        "- --target -5; -; {target=-5}",
        "--names=a=b -- --json; --json; {names=a=b}",
        "f --names --odd --plugin a.jar --plugin=b.jar; f; {names=--odd}",
        "--control-pipe=12 f; f; {}"
      })
  void everySpellingGivesTheSameOptions(String line, String file, String options) {
    assertThat(read(line).parameter(0)).isEqualTo(file);
    assertThat(read(line).options().unread()).hasToString(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--json; Missing required parameter:",
        "f g; unexpected argument",
        "f --seed --json; Missing required parameter for option",
        "f --json=maybe; is not a boolean",
        "f --jsn; did you mean --json?"
      })
  void aMistakeIsNamedUnlessHelpIsWanted(String line, String cause) {
    assertThatThrownBy(() -> read(line))
        .hasMessageContaining(cause)
        .hasMessageEndingWith("(see 'solve --help')");
    assertThat(read(line + " -h").wantsHelp()).isTrue();
  }

  @Test
  void pluginsAreLoadedOnceWhereverTheyStand() {
    List<List<Path>> loaded = new ArrayList<>();
    Arguments arguments =
        new Arguments(
            Checkout.words("--plugin a.jar --plugin=b.jar -- --plugin=c.jar"),
            new SolveCommand(),
            jars -> {
              loaded.add(jars);
              return Problems.onClassPath();
            });

    assertThat(loaded).containsExactly(List.of(Path.of("a.jar"), Path.of("b.jar")));
    assertThat(arguments.parameter(0)).isEqualTo("--plugin=c.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "--help, calibrate",
    "study -h, submit",
    "study run --help, --jobs=N",
    "generate tsp --help, --cities=N",
    "solve --help, Usage: bco solve [OPTIONS] FILE"
  })
  void helpListsWhatIsDeclared(String line, String expected) {
    assertThat(InProcess.succeeding(InProcess.bco(line)).out()).contains(expected);
  }
}
