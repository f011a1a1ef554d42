package bco.report;

import static org.assertj.core.api.Assertions.assertThat;

import bco.report.stats.Interval;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Many studies whose truth is known: intervals must cover it, and equals must seldom be called
 * different.
 */
@Tag("slow")
class CalibrationTest {
  private static final int STUDIES = 300;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"STEADY, 6", "STEADY, 20", "LUCKY, 10", "COARSE, 10"})
  void theHeadlinesIntervalCoversTheTrueSpeedup(SyntheticStudy.Search search, int seeds)
      throws IOException {
    int covered = 0;
    double logSum = 0;
    for (int study = 0; study < STUDIES; study++) {
      Interval speedup =
          new SyntheticStudy(folder, search, seeds, study)
              .sequential("a", 1, 8)
              .with("a", "ring", 8, 1, 1, 4)
              .analysis()
              .series()
              .get(0)
              .last()
              .pooled()
              .value();
      covered += speedup.low() <= 4 && 4 <= speedup.high() ? 1 : 0;
      logSum += Math.log(speedup.estimate());
    }
    // 95%, less two standard errors of this simulation.
    assertThat((double) covered / STUDIES).isGreaterThan(0.925);
    assertThat(Math.exp(logSum / STUDIES)).isBetween(3.2, 4.8);
  }

  @ParameterizedTest
  @CsvSource({"STEADY, 2, 1, 10", "LUCKY, 3, 2, 6", "COARSE, 6, 1, 20", "STEADY, 12, 1, 10"})
  void equalConfigurationsAreToldApartAtMostOneTimeInTwenty(
      SyntheticStudy.Search search, int configurations, int instances, int seeds)
      throws IOException {
    int toldApart = 0;
    int studies = 12 * STUDIES / (configurations * instances);
    for (int study = 0; study < studies; study++) {
      SyntheticStudy equals = new SyntheticStudy(folder, search, seeds, study);
      for (int cell = 0; cell < configurations * instances; cell++) {
        equals.with("i" + cell % instances, "sequential", 1, 1 + cell / instances, 1, 1);
      }
      toldApart += equals.analysis().ranking().leaders().size() < configurations ? 1 : 0;
    }
    assertThat((double) toldApart / studies).isLessThanOrEqualTo(0.05);
  }
}
