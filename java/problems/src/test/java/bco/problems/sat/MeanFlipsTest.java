package bco.problems.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.ColonySettings;
import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the dissertation's algorithms to the mean flips that an independent program measured. */
@Tag("slow")
class MeanFlipsTest {
  private static final int RUNS_A_FILE = 20;

  @ParameterizedTest
  @CsvSource({
    "rand, uf50-218, 1, P0, 41743",
    "rand-bcoi, uf50-218, 2, P8, 1812",
    "rand-bcoi, uf50-218, 2, P1, 1959",
    "rand-bcoi, uf50-218, 2, P2, 1866",
    "walksat, uf100-430, 1, P0, 3690"
  })
  void meanIsWithinSamplingError(
      String algorithm, String set, int bees, Loyalty loyalty, double expected) throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(Searches.shared("satlib/" + set))) {
      files = listed.sorted().toList();
    }
    double mean = 0;
    double variance = 0;
    for (Path file : files) {
      Instance instance = new SatInstance(DimacsReader.read(Source.of(file), warning -> {}));
      Method method = instance.method(algorithm, new Options(Map.of()));
      DescriptiveStatistics flips =
          new DescriptiveStatistics(
              LongStream.rangeClosed(1, RUNS_A_FILE)
                  .mapToDouble(
                      seed ->
                          (double)
                              Formulas.solve(
                                      instance,
                                      method,
                                      new ColonySettings(bees, 1, loyalty, Recruitment.ROULETTE),
                                      1_000_000,
                                      seed)
                                  .moves())
                  .toArray());
      mean += flips.getMean() / files.size();
      variance += flips.getVariance() / RUNS_A_FILE / files.size() / files.size();
    }
    // The reference has an error of its own, taken to be as large as ours.
    assertThat(mean).isCloseTo(expected, within(2.5 * Math.sqrt(2 * variance)));
  }
}
