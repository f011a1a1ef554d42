package bco.problems.pcmax.construct;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.TaskOrder;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskUrnTest {
  private static final int TRIALS = 200_000;

  /** One band, two bands, and three with a tie. */
  @ParameterizedTest
  @CsvSource({"3,5,8,20", "2,5,17,30", "1,9,9,80"})
  void everyOrderHasItsExactProbability(long a, long b, long c, long d) {
    long[] lengths = {a, b, c, d};
    TaskUrn.Layout layout = new TaskUrn.Layout(new Workload(1, lengths));
    Rng random = Rng.of(1, 0);
    TaskUrn first = new TaskUrn(layout, random);
    TaskUrn follower = new TaskUrn(layout, random);
    Map<List<Integer>, Long> counts = new HashMap<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      first.refill();
      first.draw(1);
      follower.copyFrom(first);
      follower.draw(3);
      counts.merge(IntStream.range(0, 4).mapToObj(follower::drawnTask).toList(), 1L, Long::sum);
    }
    assertThat(counts).hasSize(24);
    double[] expected =
        counts.keySet().stream().mapToDouble(order -> probability(order, lengths)).toArray();
    assertThat(
            new ChiSquareTest()
                .chiSquareTest(
                    expected, counts.values().stream().mapToLong(Long::longValue).toArray()))
        .isGreaterThan(0.001);
  }

  @Test
  void tasksOfLengthZeroComeLast() {
    TaskUrn urn =
        new TaskUrn(new TaskUrn.Layout(new Workload(1, 0, 1_000_000, 0, 1)), Rng.of(1, 0));
    urn.draw(4);
    assertThat(List.of(urn.drawnTask(2), urn.drawnTask(3))).containsExactlyInAnyOrder(0, 2);
  }

  @Property(seed = "1", tries = 200)
  void theRadixSortAgreesWithTheJdks(@ForAll long seed) {
    long[] lengths = Fixtures.randomWorkload(Rng.of(seed, 0), 50, 1).lengths;
    assertThat(Arrays.stream(TaskOrder.longestFirst(lengths)).boxed().toList())
        .isEqualTo(
            IntStream.range(0, lengths.length)
                .boxed()
                .sorted(Comparator.comparingLong(task -> -lengths[task]))
                .toList());
  }

  private static double probability(List<Integer> order, long[] lengths) {
    double left = (double) Arrays.stream(lengths).sum();
    double probability = 1;
    for (int task : order) {
      probability *= (double) lengths[task] / left;
      left -= (double) lengths[task];
    }
    return probability;
  }
}
