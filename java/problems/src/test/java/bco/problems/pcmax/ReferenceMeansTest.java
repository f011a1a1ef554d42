package bco.problems.pcmax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the algorithms to the means that an independent C program gave on the stand-in instance.
 */
@Tag("slow")
class ReferenceMeansTest {
  @ParameterizedTest
  @CsvSource({
    "slpt-es, 100,   1,  1,  P0, min-ev1, 828.43, 3.28,  1000, 1000",
    "slpt-bf, 100,   1,  1,  P0, min-ev1, 835.21, 22.18, 1000, 1000",
    "slpt-bf, 200,   1,  1,  P0, min-ev1, 819.16, 1.97,  1000, 1000",
    "slpt-bf, 1000,  1,  1,  P0, min-ev1, 814.29, 1.45,  1000, 300",
    "slpt-bf, 10000, 1,  1,  P0, min-ev1, 810.34, 1.06,  200,  50",
    "bcoc,    100,   20, 1,  P0, min-ev1, 813.29, 1.38,  1000, 200",
    "bcoc,    100,   20, 96, P0, max-ev1, 812.39, 1.27,  1000, 100",
    "bcoc,    100,   20, 97, P8, min-ev1, 803.90, 1.37,  1000, 100",
    "bcoc,    100,   20, 97, P2, min-ev1, 804.00, 1.24,  1000, 100",
    "bcoc,    100,   20, 77, P2, max-ev1, 1066.5, 66.5,  500,  100"
  })
  void meanIsWithinSamplingError(
      String name,
      int iterations,
      int bees,
      int passes,
      Loyalty loyalty,
      String evaluation,
      double mean,
      double deviation,
      int referenceRuns,
      int runs) {
    Instance instance =
        new PcmaxInstance(
            Fixtures.read(
                Source.of(Searches.shared("dissertation/planted100_12.txt")), warning -> {}));
    Algorithm algorithm =
        instance.method(name, new Options(Map.of("evaluation", evaluation))).algorithm();
    ColonySettings settings = new ColonySettings(bees, passes, loyalty, Recruitment.ROULETTE);
    double measured =
        LongStream.rangeClosed(1, runs)
            .map(
                seed ->
                    Searches.solve(
                        instance,
                        algorithm,
                        settings,
                        StopRules.NONE.withIterations(iterations),
                        seed))
            .average()
            .orElseThrow();
    assertThat(measured)
        .isCloseTo(mean, within(3 * deviation * Math.sqrt(1.0 / runs + 1.0 / referenceRuns)));
  }
}
