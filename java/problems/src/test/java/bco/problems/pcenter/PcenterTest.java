package bco.problems.pcenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Rng;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcenterTest {
  private static Instance read(String text) {
    return Searches.read(new PcenterProblem(), text);
  }

  @Property(seed = "1", tries = 200)
  void tinyInstancesAreSolvedAndTheBoundHolds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int nodes, @ForAll boolean learning) {
    Rng random = Rng.of(seed, 0);
    int centers = 1 + random.nextInt(nodes);
    StringBuilder text = new StringBuilder(nodes + " " + 2 * (nodes - 1) + " " + centers);
    for (int node = 2; node <= nodes; node++) {
      text.append(
          "|%d %d %d|%d %d %d"
              .formatted(
                  node,
                  1 + random.nextInt(node - 1),
                  random.nextInt(20),
                  node,
                  1 + random.nextInt(nodes),
                  random.nextInt(20)));
    }
    Instance instance = read(text.toString());
    long optimum =
        IntStream.range(0, 1 << nodes)
            .filter(set -> Integer.bitCount(set) == centers)
            .mapToLong(set -> instance.check(BitSet.valueOf(new long[] {set}).stream().toArray()))
            .min()
            .orElseThrow();
    Map<String, String> options = learning ? Map.of("learning", "0.3") : Map.of();
    assertThat(instance.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(Searches.solve(instance, "bcoi", options, StopRules.UNREACHABLE, 2000))
        .isEqualTo(optimum);
    assertThat(Searches.solve(instance, "bcoc", options, optimum, 200_000)).isEqualTo(optimum);
  }

  @Test
  void theLastOfRepeatedEdgesCountsAndPathsAreShortest() {
    Instance instance = read("3 4 1|1 2 1|2 3 4|1 3 100|2 1 5");
    assertThat(instance.check(instance.fromRecord(new int[] {1}))).isEqualTo(9);
    assertThatThrownBy(() -> instance.check(new int[] {3}))
        .hasMessage("the instance has no node 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "3 2 1|1 2 1|1 2 1 > no path from node 1 to node 3",
        "3 2 1|1 2 1|1 4 1 > f:3: expected the edge's second node (a whole number from 1 to 3), found '4'",
        "3 2 1|1 2 1 > expected the first node of edge 2 of 2",
        "3 2 4|1 2 1|2 3 1 > f:1: expected the number of centers",
        "2000000000 2 1 > f:1: expected the number of nodes"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aReplacementBelongsToASolutionThatHasOnlyItsEnteringNode() {
    List<Integer> pairs = new ArrayList<>();
    new Replacements(3).forEach(new int[] {2, 0}, pairs::add);
    assertThat(pairs)
        .containsExactlyInAnyOrder(Replacements.pair(0, 1, 3), Replacements.pair(2, 1, 3));
  }

  @Property(seed = "1", tries = 20)
  void thePlantedRadiusIsTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 29) int centers) throws IOException {
    Instance instance =
        Searches.generate(
            new PcenterProblem(),
            Map.of("nodes", "60", "centers", "" + centers, "optimum", "40"),
            seed);
    assertThat(Searches.solve(instance, "bcoi", Map.of(), StopRules.UNREACHABLE, 5000))
        .isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 127", "2, 98", "3, 93", "4, 74", "5, 48", "6, 84", "7, 64", "8, 55", "9, 37", "10, 20",
    "15, 18", "20, 13", "30, 9", "40, 13"
  })
  void reachesPublishedOptima(int number, long optimum) {
    Instance instance =
        Searches.read(
            new PcenterProblem(), Source.of(Searches.shared("pmed/pmed" + number + ".txt")));
    assertThat(Searches.solve(instance, "bcoi", Map.of(), optimum, 100_000)).isEqualTo(optimum);
  }
}
