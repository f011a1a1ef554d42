package bco.problems.pcmax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.Detection;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceReaderTest {
  private final List<String> warnings = new ArrayList<>();

  private Workload read(String text) {
    return Fixtures.read(Fixtures.source(text.replace('|', '\n')), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2|3|5|0|7|",
        "2 3 5 0 7",
        "p p_cmax 3 2|5 0 7 0|",
        "c made by hand|p p_cmax 3 2|c lengths|5 0 7|0|c end"
      })
  void readsBothFormats(String text) {
    Workload workload = read(text);
    assertThat(workload.machines).isEqualTo(2);
    assertThat(workload.lengths).containsExactly(5, 0, 7);
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfOneExtraNumber() {
    assertThat(read("2|3|5 6 7|11").lengths).containsExactly(5, 6, 7);
    assertThat(warnings).containsExactly("f:4: ignored one extra number after the 3 lengths: 11");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "0|1|5; f:1: expected the number of machines",
        "2|4|5|6|7; f:5: expected 4 lengths, found the end of the file after 3",
        "2|3|5|-6|7; f:4: expected a task's length",
        "2|3|5|six|7; found 'six'",
        "2|1|5|6|7|8; f:4: expected the end of the file after 1 length, found 3 more",
        "2|2000000000|5; f:2: expected the number of tasks",
        "2|50000000|5; found the end of the file after 1",
        "5|2|1 2 3 4 5; task count",
        "3|10|4 5 6; give --machines",
        "p p_cmax 3 2|5 6 0; expected the closing 0",
        "p p_cmax 2 2|5 6 7 0; expected the closing 0 after 2 lengths, found '7'"
      })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesATotalThatWouldOverflow() {
    assertThatThrownBy(() -> read("2 5000 " + "1000000000000000 ".repeat(5000)))
        .hasMessageContaining("add up to more than");
  }

  @Test
  void readsTheBenchmarkFilesWithTheSizesOfTheirIndex() throws IOException {
    Path index = Searches.shared("pcmax-hard/index.tsv");
    List<String[]> rows =
        Files.readAllLines(index).stream().map(line -> line.split("\t", -1)).skip(1).toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Source source = Source.of(index.resolveSibling(row[0]));
      Options options =
          new Options(row[1].equals("bpplib") ? Map.of("machines", row[4]) : Map.of());
      assertThat(InstanceReader.detect(source).map(Detection::format)).as(row[0]).hasValue(row[1]);
      Workload workload = InstanceReader.read(source, row[1], options, warnings::add);
      assertThat(workload.tasks() + " " + workload.machines)
          .as(row[0])
          .isEqualTo(row[3] + " " + row[4]);
    }
  }
}
