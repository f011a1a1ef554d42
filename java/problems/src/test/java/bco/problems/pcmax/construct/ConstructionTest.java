package bco.problems.pcmax.construct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.ColonySettings;
import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.Rng;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.Searches;
import bco.problems.pcmax.Fixtures;
import bco.problems.pcmax.PcmaxInstance;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructionTest {
  private final Rng random = Rng.of(1, 0);

  @Property(seed = "1", tries = 500)
  void everyAlgorithmReportsTheMakespanOfItsSchedule(@ForAll long seed) {
    Rng choices = Rng.of(seed, 0);
    Instance instance = new PcmaxInstance(Fixtures.randomWorkload(choices, 40, 12));
    for (String name : List.of("bcoc", "slpt-bf", "slpt-ff", "slpt-es", "slpt-ses")) {
      Method method =
          instance.method(
              name,
              new Options(
                  Map.of("evaluation", Words.label(Evaluation.values()[choices.nextInt(4)]))));
      ColonySettings settings =
          new ColonySettings(
              1 + choices.nextInt(6),
              1 + choices.nextInt(50),
              Loyalty.values()[choices.nextInt(10)],
              Recruitment.values()[choices.nextInt(4)]);
      assertThat(
              Searches.solve(
                  instance, method.algorithm(), settings, StopRules.NONE.withIterations(3), seed))
          .isGreaterThanOrEqualTo(instance.lowerBound());
    }
  }

  @ParameterizedTest
  @CsvSource({"MIN_EV1,60", "MAX_EV1,-60", "MIN_EV2,0.25", "MAX_EV2,-0.25"})
  void evaluates(Evaluation evaluation, double expected) {
    assertThat(evaluation.of(60, 240)).isEqualTo(expected);
  }

  @Test
  void firstFitNeedsAPositiveGapAndElseRepeatsTheMachine() {
    assertThat(MachineRule.FIRST_FIT.choose(new long[] {7, 5, 0}, 3, 10, 0, random)).isEqualTo(1);
    assertThat(MachineRule.FIRST_FIT.choose(new long[] {7, 8, 9}, 3, 10, 2, random)).isEqualTo(2);
  }

  @Test
  void stochasticEarliestStartWeighsByRoom() {
    long[] counts = new long[3];
    for (int i = 0; i < 40_000; i++) {
      counts[
          MachineRule.STOCHASTIC_EARLIEST_START.choose(new long[] {7, 15, 9}, 3, 10, 0, random)]++;
    }
    assertThat(counts[1]).isZero();
    assertThat(counts[0] / 40_000.0).isCloseTo(0.75, within(0.01));
    assertThat(
            MachineRule.STOCHASTIC_EARLIEST_START.choose(new long[] {12, 10, 11}, 3, 10, 0, random))
        .isEqualTo(1);
  }
}
