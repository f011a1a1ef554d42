package bco.problems.pcmax.improve;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.kernel.StopReason;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import bco.problems.pcmax.BruteForce;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.PcmaxInstance;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImprovementTest {
  private static Schedule scattered(Workload workload, int machines, Rng random) {
    Schedule schedule = new Schedule(workload.lengths, machines);
    schedule.read(
        IntStream.generate(() -> random.nextInt(machines)).limit(workload.tasks()).toArray());
    return schedule;
  }

  private static Budget search(Instance instance, StopRules rules, long seed) {
    Method method = instance.method("bcoi", new Options(Map.of()));
    Budget budget = new Budget(rules.withBound(instance.lowerBound()), Clock.system());
    Searches.solve(instance, method.algorithm(), method.defaults(), budget, seed);
    return budget;
  }

  @Property(seed = "1", tries = 500)
  void bothSplittersBalanceTwoMachinesAsWellAsCanBe(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    boolean fine = random.nextInt(2) == 0;
    Workload workload = new Workload(2, Fixtures.randomWorkload(random, fine ? 15 : 10, 1).lengths);
    Schedule schedule = scattered(workload, 2, random);
    if (fine) {
      new FineSplitter(workload.lengths).balance(schedule, 0, 1);
    } else {
      new PairSplitter(workload.lengths, random)
          .split(schedule, 0, 1, workload.total, PairSplitter.Aim.BALANCE);
    }
    assertThat(schedule.load(0) + schedule.load(1)).isEqualTo(workload.total);
    assertThat(Math.max(schedule.load(0), schedule.load(1)))
        .isEqualTo(BruteForce.optimum(workload));
  }

  @Property(seed = "1", tries = 1000)
  void repackingFillsAMachineAsWellAsTryingEverySubsetDoes(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = Fixtures.randomWorkload(random, 12, 1);
    Schedule schedule = new Schedule(workload.lengths, 1);
    Pool pool = new Pool(workload.lengths);
    for (int task = 0; task < workload.tasks(); task++) {
      if (task % 3 == 0) {
        schedule.put(0, task);
      } else {
        pool.add(task);
      }
    }
    long capacity = schedule.load(0) + random.nextLong(workload.longest + 1);
    long fullest =
        IntStream.range(0, 1 << workload.tasks())
            .mapToLong(
                subset ->
                    BitSet.valueOf(new long[] {subset}).stream()
                        .mapToLong(task -> workload.lengths[task])
                        .sum())
            .filter(sum -> sum <= capacity)
            .max()
            .orElseThrow();
    new Repacker(
            workload.lengths, new Weights(workload, new SortedLengths(workload), random), random)
        .repack(schedule, 0, pool, capacity);
    assertThat(schedule.load(0)).isEqualTo(fullest);
    assertThat(schedule.count(0) + pool.size()).isEqualTo(workload.tasks());
  }

  @Property(seed = "1", tries = 1000)
  void smallInstancesAreSolvedAndProven(@ForAll long seed) {
    Workload workload = Fixtures.randomWorkload(Rng.of(seed, 0), 12, 6);
    Budget budget = search(new PcmaxInstance(workload), StopRules.NONE.withMoves(5_000_000), seed);
    assertThat(budget.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(budget.bound()).isEqualTo(BruteForce.optimum(workload));
  }

  @Property(seed = "1", tries = 100)
  void largerInstancesOfEveryKindGiveValidSchedules(@ForAll long seed) {
    Budget budget =
        search(
            new PcmaxInstance(Fixtures.randomWorkload(Rng.of(seed, 0), 300, 40)),
            StopRules.NONE.withMoves(30_000),
            seed);
    assertThat(budget.moves()).isLessThanOrEqualTo(30_000);
  }

  @ParameterizedTest
  @CsvSource({
    "planted100_12.txt,800",
    "u250_04_m103.txt,147",
    "planted500_16.txt,2400",
    "planted5000_100.txt,10000"
  })
  void theDissertationsInstancesAreProvenWithLittleWork(String name, long optimum) {
    Budget budget =
        search(
            new PcmaxInstance(
                Fixtures.read(Source.of(Searches.shared("dissertation/" + name)), warning -> {})),
            StopRules.NONE.withMoves(100_000),
            1);
    assertThat(budget.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(budget.bound()).isEqualTo(optimum);
  }
}
