package bco.problems.pcmax.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.Detection;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        "5|2|1 2 3 4 5; tasks-first (tasks, machines, lengths), but not as plain",
        "3|3|1 2 3; as plain (machines, tasks, lengths) or as bpplib",
        "4|5 5 7 7|2; or as machines-last",
        "2 2 1e15 0.5; round them",
        "9 8 7 6; for a bare list of lengths, give --machines",
        "2|2|1,234|5,678; say which with --decimal",
        "3|10|4 5 6; give --machines",
        "p p_cmax 3 2|5 6 0; expected the closing 0",
        "p p_cmax 2 2|5 6 7 0; expected the closing 0 after 2 lengths, found '7'"
      })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  /** Every text is the lengths 1.5, 20 and 0.25 on two machines. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "2|3|1.5 20.0 25e-2 > ``",
        "My tasks, March|machines and tasks|2 3|1.50 2e1 .25 > ``",
        "2;3;|1,5;20;0,25|;; > ``",
        "2,3,|1.5,20,0.25|,, > ``",
        "2|3|1,5|20|0,25 > ``",
        "3 2 1.5 20 0.25 > format=tasks-first",
        "3 1.5 20 0.25 2 > format=machines-last",
        "3|20.5|1.5|20|0.25 > machines=2",
        "1.5, 20, 0.25 > machines=2",
        "length|1,5|20|0,25 > machines=2",
        "2|one|9 1 1|9|two|20.5 3 2|1.5|20.0|0.25 > machines=2 instance=two",
        "task,length|a,1.5|b,20|c,0.25 > machines=2",
        "a\t1.5|b\t20|c\t0.25 > machines=2",
        "Plan 2026;;||id;what;hours|# note|1;a;1,5|2;b;20|;;|3;c;0,25|;Total;21,75 > machines=2",
        "job,due,hours|a,9,1.5|b,9,20|c,9,0.25 > machines=2 column=Hours",
        "7,1.5|8,20|9,0.25 > machines=2 column=2",
        "task,length|a,\"1,5\"|b,20|c,\"0,25\" > machines=2"
      })
  void readsDecimalsExactlyInEveryLayout(String text, String options) {
    TaskList tasks = read(text, options);
    assertThat(tasks.workload().machines).isEqualTo(2);
    assertThat(tasks.decimals()).isEqualTo(2);
    assertThat(tasks.workload().lengths).containsExactly(150, 2000, 25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "job,due,hours|a,9,1 > machines=2 > f:2: expected one column of lengths, found numbers in 'due', 'hours'; name it with --column",
        "job,hours|a,1 > machines=2 column=cost > --column must be one of 'job', 'hours'",
        "job,hours|a,1 > `` > give --machines",
        "job,hours|a,1|b,2|c,3|d,4|e,|f,6 > machines=2 > f:6: expected a task's length (a number from 0 to 1000000000000000), found an empty cell",
        "job,hours|a,1|b,2|c,3,5 > machines=2 > f:4: expected 2 cells, found 'c,3,5'",
        "job,hours|a,1|\"b,2 > machines=2 format=csv > f:3: expected a closing quote",
        "job;hours|a;1.234 > machines=2 > f:2: '1.234' may have a fraction or thousands",
        "job;hours|a;1,5|b;2.5 > machines=2 > f:3: expected a task's length",
        "2|one|9 1 1|9|two|9 1 1|9 > machines=2 > has 2 instances; name one with --instance: one, two",
        "1|one|9 1 4|9 > `` > give --machines. The best known packing has 4 bins",
        "4|5 5 7 7|2 > machines=2 > machines-last"
      })
  void namesTheOptionOrTheLine(String text, String options, String message) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBareListIsNeverAGuessInSilence() {
    assertThat(read("9 8 7 6", "machines=2").workload().lengths).containsExactly(9, 8, 7, 6);
    assertThat(read("9 2 7 6", "machines=2").workload().lengths).containsExactly(7, 6);
    assertThat(read("9 2 7 6", "machines=2 format=list").workload().lengths)
        .containsExactly(9, 2, 7, 6);
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("--format list"));
  }

  @Test
  void theDecimalOptionSettlesThousands() {
    assertThat(read("job;hours|a;1.234", "machines=1 decimal=comma").show(1234)).isEqualTo("1234");
    assertThat(read("job;hours|a;1.234", "machines=1 decimal=point").show(1234)).isEqualTo("1.234");
  }

  private TaskList read(String text, String options) {
    Map<String, String> given =
        Pattern.compile(" ")
            .splitAsStream(options)
            .filter(option -> !option.isEmpty())
            .collect(
                Collectors.toMap(
                    option -> option.replaceFirst("=.*", ""),
                    option -> option.replaceFirst(".*=", "")));
    return Fixtures.read(Fixtures.source(text.replace('|', '\n')), given, warnings::add);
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
      Map<String, String> given = row[1].equals("bpplib") ? Map.of("machines", row[4]) : Map.of();
      assertThat(InstanceReader.detect(source, new Options(given)).map(Detection::format))
          .as(row[0])
          .hasValue(row[1]);
      Workload workload = Fixtures.read(source, given, warnings::add).workload();
      assertThat(workload.tasks() + " " + workload.machines)
          .as(row[0])
          .isEqualTo(row[3] + " " + row[4]);
    }
  }
}
