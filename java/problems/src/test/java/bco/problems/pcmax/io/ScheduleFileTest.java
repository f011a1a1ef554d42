package bco.problems.pcmax.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.StatedSolution;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.PcmaxInstance;
import bco.problems.pcmax.model.TaskList;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleFileTest {
  private final Instance instance = new PcmaxInstance(new Workload(2, 5, 6, 7));

  private long check(String text) {
    return instance.check(
        instance.readSolution(Fixtures.source(text.replace('|', '\n'))).solution());
  }

  @Test
  void writesAndReadsFormatOne() throws IOException {
    String stored = "# bco schedule 1 makespan 11\ntask,length,machine\n0,5,1\n1,6,1\n2,7,0\n";
    StringWriter written = new StringWriter();
    instance.writeSolution(new int[] {1, 1, 0}, false, written);
    assertThat(written.toString()).isEqualTo(stored);
    StatedSolution read = instance.readSolution(Fixtures.source(stored));
    assertThat(read.solution()).containsExactly(1, 1, 0);
    assertThat(read.claimedCost()).hasValue(11);
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    List<String> names = List.of("=1+1", "a \"b\", c", "007", "Žito", "12");
    Instance named =
        new PcmaxInstance(new TaskList(new Workload(2, 15, 20, 5, 0, 1), 1, names, List.of()));
    StringWriter written = new StringWriter();
    named.writeSolution(new int[] {0, 1, 0, 1, 1}, true, written);
    assertThat(written.toString().lines())
        .containsExactly(
            "\ufeff# bco schedule 1 makespan 2.1 interrupted",
            "task,name,length,machine",
            "0,\"'=1+1\",1.5,0",
            "1,\"a \"\"b\"\", c\",2,1",
            "2,\"'007\",0.5,0",
            "3,\"Žito\",0,1",
            "4,\"12\",0.1,1");
    StatedSolution read = named.readSolution(Fixtures.source(written.toString()));
    assertThat(read.solution()).containsExactly(0, 1, 0, 1, 1);
    assertThat(read.claimedCost()).hasValue(21);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 0",
        "machine,note,task|0.0,x,0|1,,1|0,y,2.0",
        "task;length;machine|2;7;0|0;5;0|1;6;1|;;",
        "\"# bco schedule 1 makespan 12\",,|\"task\",\"length\",\"machine\"|0,5,0|1,6,1|2,7,0"
      })
  void readsBareListsAndWhatSpreadsheetsSave(String text) {
    assertThat(check(text)).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0 1; places 2 tasks, but the instance has 3",
        "0 1 2; task 2 is on machine 2",
        "0 -1 1; task 1 is on machine -1",
        "task,length,machine|0,5,0|1,6,1; task 2 is on no machine",
        "task,length,machine|0,5,0|0,5,1; task 0 is placed twice",
        "task,length,machine|0,4,0; no task 0 of length 4"
      })
  void theCheckerRefuses(String text, String cause) {
    assertThatThrownBy(() -> check(text))
        .isInstanceOf(InvalidSolutionException.class)
        .hasMessageContaining(cause);
  }
}
