package bco.problems.pcmax.exact;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.problems.pcmax.BruteForce;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds the exact search against brute force. */
class TreeTest {
  /** Few tasks a machine and lengths that tie, where dominance and bans decide the most. */
  private static Workload tight(Rng random) {
    if (random.nextInt(3) == 0) {
      return Fixtures.randomWorkload(random, 12, 5);
    }
    int longest = new int[] {12, 30, 100, 100_000}[random.nextInt(4)];
    return new Workload(
        3 + random.nextInt(3),
        LongStream.generate(() -> longest / 5 + random.nextLong(longest))
            .limit(9 + random.nextInt(6))
            .toArray());
  }

  /** Loosens the search at random, as the scout does, since no proof may rest on its order. */
  private static Tree.Event search(Tree tree, long capacity, Rng random) {
    tree.begin(capacity);
    if (random.nextInt(2) == 0) {
      tree.divide();
    }
    for (int step = 0; step < 1_000_000; step++) {
      Tree.Event event = tree.step();
      if (event == Tree.Event.FOUND || event == Tree.Event.REFUTED) {
        return event;
      }
      if (event == Tree.Event.STUCK || (event == Tree.Event.DEAD_END && random.nextInt(8) == 0)) {
        int among = random.nextInt(tree.trail.depth() + 1);
        tree.loosen(random.nextInt(among + 1), among, random.nextInt(2) == 0);
      }
    }
    return Tree.Event.STUCK;
  }

  private static Remainder remainderOf(Workload workload) {
    return new Remainder(new SortedLengths(workload), workload.machines, workload.tasks());
  }

  @Property(seed = "1", tries = 2000)
  void itFindsTheOptimumAndRefutesOneLessInEitherOrder(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = tight(random);
    if (workload.total == 0) {
      return;
    }
    long optimum = BruteForce.optimum(workload);
    Tree tree = new Tree(remainderOf(workload), optimum, new Effort(), random);
    for (int round = random.nextInt(2); round < 3; round++) {
      if (round % 2 == 0) {
        assertThat(search(tree, optimum, random)).isEqualTo(Tree.Event.FOUND);
      } else if (optimum > workload.longest) {
        assertThat(search(tree, optimum - 1, random)).isEqualTo(Tree.Event.REFUTED);
      }
    }
  }

  @Property(seed = "1", tries = 150)
  void beyondBruteForceItFindsASchedulePlantedWithLittleOrNoRoom(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    long capacity = new long[] {60, 1000, 20_000}[random.nextInt(3)];
    int machines = 8 + random.nextInt(10);
    LongStream.Builder lengths = LongStream.builder();
    for (int machine = 0; machine < machines; machine++) {
      long room = capacity - (random.nextInt(6) == 0 ? 1 : 0);
      while (room > capacity / 3) {
        long length = Math.min(room, capacity / 8 + random.nextLong(capacity / 2));
        lengths.add(length);
        room -= length;
      }
      lengths.add(room);
    }
    Remainder remainder = remainderOf(new Workload(machines, lengths.build().toArray()));

    assertThat(search(new Tree(remainder, capacity, new Effort(), random), capacity, random))
        .isEqualTo(Tree.Event.FOUND);
  }

  /** With any prices at all, some completion of the list must lead on to a schedule. */
  @Property(seed = "1", tries = 2000)
  void completionsAloneReachTheOptimumWhateverThePrices(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = tight(random);
    Remainder remainder = remainderOf(workload);
    remainder.capacity = BruteForce.optimum(workload);
    double[] prices = new double[remainder.kinds()];
    Arrays.setAll(
        prices, kind -> remainder.shareOfMachine(kind) * (1 + 0.05 * random.nextDouble()));

    assertThat(canComplete(remainder, prices)).isTrue();
  }

  private static boolean canComplete(Remainder remainder, double[] prices) {
    if (remainder.total == 0 || remainder.spare() < 0) {
      return remainder.total == 0;
    }
    Worths worths = new Worths(remainder, Math.min(1000, remainder.capacity), new Effort());
    worths.set(prices);
    Completions completions =
        new Completions(remainder, worths, new Patterns(1, 1), 500, new Effort());
    assertThat(completions.findFewest(worths.ceiling(), 500, 1_000_000)).isTrue();
    Pattern pattern = new Pattern(remainder.mostTasks);
    boolean completes = false;
    while (!completes && completions.list().count() > 0) {
      completions.list().pop(pattern);
      assertThat(remainder.admits(pattern)).isTrue();
      remainder.take(pattern);
      completes = canComplete(remainder, prices);
      remainder.giveBack(pattern);
    }
    return completes;
  }

  @Property(seed = "1", tries = 1000)
  void pricingNeverUnderstatesTheBestPatternAndMeetsItWhenNotCutShort(@ForAll long seed) {
    Rng random = Rng.of(seed, 0);
    Workload workload = Fixtures.randomWorkload(random, 10, 1);
    if (workload.total == 0) {
      return;
    }
    Remainder remainder = remainderOf(workload);
    remainder.capacity = workload.longest + random.nextLong(workload.total);
    Worths worths = new Worths(remainder, remainder.capacity, new Effort());
    worths.set(DoubleStream.generate(random::nextDouble).limit(remainder.kinds()).toArray());
    long best = bestWorth(worths, 0, remainder.capacity);
    Knapsack knapsack = new Knapsack(worths, workload.tasks(), new Effort());
    long whole = 0;
    long brief = 0;
    for (int leader = 0; leader < worths.items; leader++) {
      whole = Math.max(whole, knapsack.search(leader, remainder.capacity, 0, 1_000_000, 11));
      brief =
          Math.max(
              brief,
              knapsack.search(
                  leader, remainder.capacity, 0, random.nextInt(20), 1 + random.nextInt(4)));
    }

    assertThat(whole).isEqualTo(best);
    assertThat(brief).isGreaterThanOrEqualTo(best);
    assertThat(worths.ceiling()).isGreaterThanOrEqualTo(best);
  }

  private static long bestWorth(Worths worths, int item, long room) {
    long best = 0;
    for (long taken = 0;
        item < worths.items && taken <= worths.left[item] && taken * worths.length[item] <= room;
        taken++) {
      best =
          Math.max(
              best,
              taken * worths.price[item]
                  + bestWorth(worths, item + 1, room - taken * worths.length[item]));
    }
    return best;
  }

  @Test
  void theRelaxationAloneRefutesWhatTheMeanLoadAllows() {
    long[] lengths = LongStream.range(0, 21).map(task -> task < 8 ? 45 : 30).toArray();
    Tree tree = new Tree(remainderOf(new Workload(8, lengths)), 100, new Effort(), Rng.of(1, 0));
    tree.begin(100);
    Tree.Event event;
    do {
      event = tree.step();
    } while (event == Tree.Event.NONE);

    assertThat(event).isEqualTo(Tree.Event.REFUTED);
  }
}
