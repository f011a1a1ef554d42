package bco.problems.pcmax.io;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.kernel.problem.Options;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
}
