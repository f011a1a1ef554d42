package bco.problems.pcmax.exact;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Hive;
import bco.kernel.Rng;
import bco.kernel.StopReason;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.ColonyHive;
import bco.kernel.colony.Place;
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
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoutTest {
  private static Scout scout(Workload workload, int rank, int ranks) {
    SortedLengths lengths = new SortedLengths(workload);
    Hive hive =
        new ColonyHive(1, 0, Rng.of(1, rank), workload.tasks(), new Place(rank, ranks), () -> 0);
    long bound = Math.max(workload.longest, workload.total / workload.machines);
    return new Scout(workload, lengths, bound, hive);
  }

  private static Workload orders(long seed, int tasks, int machines, int kinds) {
    Rng random = Rng.of(seed, 0);
    long[] lengths = LongStream.generate(() -> 200 + random.nextLong(800)).limit(kinds).toArray();
    return new Workload(
        machines, LongStream.generate(() -> lengths[random.nextInt(kinds)]).limit(tasks).toArray());
  }

  /** Lets scouts take turns and tell the next what they know, and returns the proven optimum. */
  private static long solve(Workload workload, Scout... scouts) {
    Instance checker = new PcmaxInstance(workload);
    // As if all tasks were on one machine, which --initial allows.
    long best = workload.total;
    int[] schedule = new int[workload.tasks()];
    int[] numbers = new int[Scout.danceLength()];
    Dance dance = new Dance();
    for (int turn = 0; scouts[turn % scouts.length].bound() < best; turn++) {
      assertThat(turn).isLessThan(200_000);
      Scout scout = scouts[turn % scouts.length];
      scout.step(best);
      if (scout.hasFound()) {
        scout.writeSchedule(schedule);
        assertThat(checker.check(schedule)).isBetween(scout.bound(), best - 1);
        best = checker.check(schedule);
      }
      if (scouts.length > 1) {
        dance.open(numbers);
        scout.write(dance);
        dance.open(numbers);
        scouts[(turn + 1) % scouts.length].read(dance);
      }
    }
    return best;
  }

  @Property(seed = "1", tries = 300)
  void scoutsThatShareProveTheOptimumOfBruteForce(@ForAll long seed) {
    Workload workload = orders(seed, 13, 4, 10);

    assertThat(solve(workload, scout(workload, 0, 3), scout(workload, 1, 3), scout(workload, 2, 3)))
        .isEqualTo(BruteForce.optimum(workload));
  }

  @Property(seed = "1", tries = 15)
  void beyondBruteForceOneScoutAndTwoProveTheSame(@ForAll long seed) {
    Workload workload = orders(seed, 300, 120, 30);

    assertThat(solve(workload, scout(workload, 0, 2), scout(workload, 1, 2)))
        .isEqualTo(solve(workload, scout(workload, 0, 1)));
  }

  @Test
  void aProofReachesAScoutThatHasDoneNothing() {
    Workload workload = orders(1, 300, 130, 30);
    Scout prover = scout(workload, 0, 2);
    Scout idle = scout(workload, 1, 2);
    long optimum = solve(workload, prover);
    assertThat(idle.bound()).isLessThan(optimum);

    int[] numbers = new int[Scout.danceLength()];
    Dance dance = new Dance();
    dance.open(numbers);
    prover.write(dance);
    dance.open(numbers);
    idle.read(dance);
    assertThat(idle.bound()).isEqualTo(optimum);
  }

  @Test
  void ranksProbeDifferentCapacities() {
    assertThat(
            IntStream.range(0, 8)
                .mapToLong(rank -> new Bracket(100, 5000, rank, 8).choose(9000, 0)))
        .doesNotHaveDuplicates()
        .allMatch(capacity -> capacity >= 5000 && capacity < 9000);
  }

  @ParameterizedTest
  @CsvSource({
    "ai/201_2500_DI_1.txt,65,2464",
    "hard28/Hard28_BPP13.txt,67,1000",
    "gi/csAA125_1.txt,527,499008"
  })
  void theColonyProvesInstancesThatRepackingAloneDoesNotSolve(
      String name, String machines, long optimum) {
    Instance instance =
        new PcmaxInstance(
            Fixtures.read(
                Source.of(Searches.shared("packing-hard/" + name)),
                Map.of("format", "bpplib", "machines", machines),
                warning -> {}));
    Method method = instance.method("bcoi", new Options(Map.of()));
    Budget budget =
        new Budget(
            StopRules.NONE.withMoves(30_000_000).withBound(instance.lowerBound()), Clock.system());
    Searches.solve(instance, method.algorithm(), method.defaults(), budget, 1);

    assertThat(budget.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(budget.bound()).isEqualTo(optimum);
  }
}
