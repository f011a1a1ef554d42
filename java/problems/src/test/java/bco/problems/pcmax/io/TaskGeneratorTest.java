package bco.problems.pcmax.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Rng;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskGeneratorTest {
  @Test
  void ordersHaveFewLengthsWithinTheirRange() throws IOException {
    StringWriter text = new StringWriter();
    Options options =
        new Options(Map.of("tasks", "500", "machines", "170", "lengths", "20", "longest", "90000"));
    String summary = new TaskGenerator().generate(options, Rng.of(1, 0), text);
    Workload workload = Fixtures.read(Fixtures.source(text.toString()), warning -> {});

    assertThat(summary).isEqualTo("500 tasks of up to 20 lengths on 170 machines");
    assertThat(workload.machines).isEqualTo(170);
    assertThat(workload.lengths).hasSize(500);
    assertThat(new SortedLengths(workload).kinds()).isEqualTo(20);
    assertThat(workload.shortest).isGreaterThanOrEqualTo(9000);
    assertThat(workload.longest).isLessThanOrEqualTo(90_000);
  }

  @ParameterizedTest
  @CsvSource({
    "lengths,optimum,no optimum",
    "lengths,spread,their range",
    "tasks,longest,needs --lengths"
  })
  void anOptionOfTheOtherKindIsRefused(String given, String meaningless, String reason) {
    Options options = new Options(Map.of(given, "50", meaningless, "1"));

    assertThatThrownBy(
            () -> new TaskGenerator().generate(options, Rng.of(1, 0), new StringWriter()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
