package bco.problems.pcmax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.StatedSolution;
import java.io.IOException;
import java.io.StringWriter;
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
    instance.writeSolution(new int[] {1, 1, 0}, written);
    assertThat(written.toString()).isEqualTo(stored);
    StatedSolution read = instance.readSolution(Fixtures.source(stored));
    assertThat(read.solution()).containsExactly(1, 1, 0);
    assertThat(read.claimedCost()).hasValue(11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 0",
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
