package bco.problems.pcmax.bound;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.problems.pcmax.BruteForce;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundsTest {

  private static long[] repeated(int... countsAndLengths) {
    return IntStream.range(0, countsAndLengths.length / 2)
        .boxed()
        .flatMapToLong(
            kind ->
                LongStream.generate(() -> countsAndLengths[2 * kind + 1])
                    .limit(countsAndLengths[2 * kind]))
        .toArray();
  }

  @Property(seed = "1", tries = 4000)
  void noBoundExceedsTheOptimum(@ForAll long seed) {
    Workload workload = Fixtures.randomWorkload(Rng.of(seed, 0), 11, 5);
    SortedLengths lengths = new SortedLengths(workload);
    long optimum = BruteForce.optimum(workload);
    assertThat(LowerBounds.of(workload, lengths)).isBetween(workload.longest, optimum);
    assertThat(LowerBounds.nextSubsetSum(lengths, optimum)).isEqualTo(optimum);
    if (optimum > 0) {
      for (long capacity : new long[] {optimum, optimum + 1, 2 * optimum}) {
        assertThat(LowerBounds.refutedAsBinPacking(workload.machines, lengths, capacity)).isFalse();
      }
    }
  }

  @Test
  void eachBoundSeesWhatTheMeanLoadDoesNot() {
    assertThat(
            LowerBounds.byCardinality(3, new SortedLengths(new Workload(3, repeated(7, 10, 1, 1)))))
        .isEqualTo(30);
    assertThat(LowerBounds.nextSubsetSum(new SortedLengths(new Workload(2, 7, 7, 10)), 12))
        .isEqualTo(14);
    assertThat(
            LowerBounds.refutedAsBinPacking(
                3, new SortedLengths(new Workload(3, repeated(2, 70, 3, 40))), 100))
        .isTrue();
  }
}
