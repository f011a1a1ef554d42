package bco.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Algorithm;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.problems.pcenter.PcenterProblem;
import bco.problems.pcmax.PcmaxProblem;
import bco.problems.tsp.TspProblem;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the theorems ask of the bees: they favour the best solution, and can still reach all. */
class LearningTest {
  static Stream<Arguments> tinyInstances() {
    return Stream.of(
        Arguments.of(
            new TspProblem(),
            "DIMENSION 5|EDGE_WEIGHT_TYPE EXPLICIT|EDGE_WEIGHT_FORMAT UPPER_ROW|EDGE_WEIGHT_SECTION|20 21 22 23 24 20 21 22 23 24",
            24),
        Arguments.of(new PcenterProblem(), "5 4 2|1 2 3|2 3 4|3 4 5|4 5 6", 10),
        Arguments.of(new PcmaxProblem(), "2 2|4 5", 4));
  }

  private static List<List<Integer>> built(Instance instance, String constant, int count) {
    Algorithm algorithm =
        instance.method("bcoc", new Options(Map.of("learning", constant))).algorithm();
    return Searches.built(instance, (Algorithm.Constructive<?>) algorithm, count);
  }

  @ParameterizedTest
  @MethodSource("tinyInstances")
  void everySolutionStaysWithinReach(Problem problem, String text, int solutions) {

    int seen = new HashSet<>(built(Searches.read(problem, text), "0.01", 200_000)).size();
    assertThat(seen).isEqualTo(solutions);
  }

  @ParameterizedTest
  @MethodSource("tinyInstances")
  void strongerLearningRepeatsOneSolutionMoreOften(Problem problem, String text) {
    Instance instance = Searches.read(problem, text);
    ToLongFunction<String> commonest =
        constant ->
            Collections.max(
                built(instance, constant, 5000).stream()
                    .collect(Collectors.groupingBy(solution -> solution, Collectors.counting()))
                    .values());
    assertThat(commonest.applyAsLong("0.9"))
        .isGreaterThan(commonest.applyAsLong("0.000001") * 5 / 4);
  }

  @Test
  void refusesWhatCannotConvergeOrFit() throws IOException {
    Instance large = Searches.generate(new TspProblem(), Map.of("cities", "6000"), 1);
    assertThatThrownBy(() -> large.method("bcoi", new Options(Map.of("learning", "0.5"))))
        .hasMessageContaining("36000000 probabilities");
    assertThatThrownBy(() -> large.method("bcoi", new Options(Map.of("learning", "1"))))
        .hasMessageContaining("below 1");
  }
}
