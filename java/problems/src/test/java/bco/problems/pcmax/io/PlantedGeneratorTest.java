package bco.problems.pcmax.io;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.kernel.problem.Options;
import bco.problems.pcmax.BruteForce;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.Workload;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class PlantedGeneratorTest {
  private static Workload generate(int tasks, int machines, long optimum, long seed)
      throws IOException {
    StringWriter text = new StringWriter();
    new PlantedGenerator()
        .generate(
            new Options(
                Map.of(
                    "tasks",
                    "" + tasks,
                    "machines",
                    "" + machines,
                    "optimum",
                    "" + optimum,
                    "spread",
                    "1")),
            Rng.of(seed, 0),
            text);
    return Fixtures.read(Fixtures.source(text.toString()), Map.of("format", "plain"), warning -> {})
        .workload();
  }

  @Property(seed = "1", tries = 100)
  void theStatedOptimumIsTheOptimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 9) int tasks,
      @ForAll @LongRange(min = 3, max = 1_000_000_000_000_000L) long optimum)
      throws IOException {
    Workload workload = generate(tasks, 3, optimum, seed);
    assertThat(workload.shortest).isPositive();
    assertThat(workload.total).isEqualTo(3 * optimum);
    assertThat(BruteForce.optimum(workload)).isEqualTo(optimum);
  }

  @Test
  void inputOrderGivesNothingAway() throws IOException {
    long[] prefixSums = generate(1000, 100, 1_000_000, 1).lengths;
    Arrays.parallelPrefix(prefixSums, Long::sum);
    assertThat(Arrays.stream(prefixSums).filter(sum -> sum % 1_000_000 == 0))
        .containsExactly(100_000_000L);
  }
}
