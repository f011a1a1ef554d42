package bco.problems.pcmax.bound;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Prover;
import bco.kernel.Rng;
import bco.problems.pcmax.BruteForce;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static CapacityRefuter.Verdict verdict(CapacityRefuter test, long capacity) {
    test.begin(capacity);
    CapacityRefuter.Verdict verdict;
    do {
      verdict = test.step();
    } while (verdict == CapacityRefuter.Verdict.UNDER_WAY);
    return verdict;
  }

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
  void noBoundExceedsTheOptimumAndTheExhaustiveOneMeetsIt(@ForAll long seed) {
    Workload workload = Fixtures.randomWorkload(Rng.of(seed, 0), 11, 5);
    SortedLengths lengths = new SortedLengths(workload);
    long optimum = BruteForce.optimum(workload);
    assertThat(LowerBounds.of(workload, lengths)).isBetween(workload.longest, optimum);
    assertThat(LowerBounds.nextSubsetSum(lengths, optimum)).isEqualTo(optimum);
    if (optimum > 0) {
      for (long capacity : new long[] {optimum, optimum + 1, 2 * optimum}) {
        assertThat(LowerBounds.refutedAsBinPacking(workload.machines, lengths, capacity)).isFalse();
        assertThat(verdict(new PatternRelaxation(workload.machines, lengths), capacity))
            .isEqualTo(CapacityRefuter.Verdict.PASSED);
        assertThat(verdict(new BinCompletion(workload.machines, lengths), capacity))
            .isEqualTo(CapacityRefuter.Verdict.PASSED);
      }
      assertThat(verdict(new BinCompletion(workload.machines, lengths), optimum - 1))
          .isEqualTo(CapacityRefuter.Verdict.REFUTED);
    }
  }

  @Property(seed = "1", tries = 500)
  void theProverReachesTheOptimumFromAnyUpperBound(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = Fixtures.randomWorkload(random, 11, 5);
    SortedLengths lengths = new SortedLengths(workload);
    long optimum = BruteForce.optimum(workload);
    long best = optimum + random.nextLong(optimum + 1);
    long start = LowerBounds.of(workload, lengths);
    Prover prover = CapacityProver.of(workload, lengths, start);
    while (prover.advance(best) > 0) {
      assertThat(prover.bound()).isLessThanOrEqualTo(optimum);
    }
    assertThat(prover.bound()).isEqualTo(optimum);
  }

  @Property(seed = "1", tries = 500)
  void theKnapsackFindsTheBestPattern(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = Fixtures.randomWorkload(random, 10, 1);
    SortedLengths lengths = new SortedLengths(workload);
    long[] prices =
        LongStream.generate(() -> random.nextLong(100)).limit(lengths.kinds() + 1L).toArray();
    prices[lengths.kinds()] = 0;
    long capacity = random.nextLong(workload.total + 1);
    long floor = 1 + random.nextLong(200);
    long most = floor;
    for (int subset = 0; subset < 1 << workload.tasks(); subset++) {
      int[] tasks = BitSet.valueOf(new long[] {subset}).stream().toArray();
      if (Arrays.stream(tasks).mapToLong(task -> workload.lengths[task]).sum() <= capacity) {
        most =
            Math.max(
                most,
                Arrays.stream(tasks).mapToLong(task -> prices[lengths.kindOfTask[task]]).sum());
      }
    }
    assertThat(
            new PatternFinder(lengths).findBest(prices, capacity, floor, new int[lengths.kinds()]))
        .isEqualTo(most);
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
    SortedLengths awkward = new SortedLengths(new Workload(8, repeated(8, 45, 13, 30)));
    assertThat(verdict(new PatternRelaxation(8, awkward), 100))
        .isEqualTo(CapacityRefuter.Verdict.REFUTED);
  }
}
