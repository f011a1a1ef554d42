package bco.report;

import static org.assertj.core.api.Assertions.assertThat;

import bco.report.analysis.Analysis;
import bco.report.analysis.Speedup;
import bco.report.chapter.Caveats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The opening sentences, on studies whose truth is known. */
class AnswerTest {
  @TempDir private Path folder;

  private SyntheticStudy study(int seeds) {
    return new SyntheticStudy(folder, SyntheticStudy.Search.STEADY, seeds, 1);
  }

  @Test
  void equalsAreNamedAsAGroupAndAllAreCounted() throws IOException {
    SyntheticStudy study =
        study(20).with("a", "sequential", 1, 1, 1, 50).with("a", "sequential", 1, 2, 1, 50);
    IntStream.rangeClosed(3, 76).forEach(bees -> study.with("a", "sequential", 1, bees, 1, 1));
    assertThat(study.answer())
        .startsWith("2 of the 76 cannot be told apart")
        .contains("“bees 1”", "“bees 2”", "The other 74 are beaten")
        .doesNotContain("is the best");
  }

  @Test
  void aClearWinnerIsNamedWithItsEffect() throws IOException {
    assertThat(
            study(10)
                .with("a", "sequential", 1, 1, 1, 1)
                .with("a", "sequential", 1, 2, 1, 20)
                .answer())
        .startsWith("“bees 2” is the best of 2")
        .containsPattern("won 10, lost 0; gain \\d+, \\d+ to \\d+");
  }

  @Test
  void tooFewSeedsAreNoPlateauAndTheSeedsNamedDoTell() throws IOException {
    Function<Integer, SyntheticStudy> scaling =
        seeds ->
            study(seeds)
                .sequential("a", 1, 20)
                .with("a", "ring", 16, 1, 1, 12)
                .with("a", "ring", 20, 1, 1, 18);
    Matcher undecided =
        Pattern.compile("[Aa]gainst 16: cannot tell \\(.*?about (\\d+) seeds would tell")
            .matcher(scaling.apply(6).answer());
    assertThat(undecided.find()).isTrue();
    assertThat(scaling.apply(Integer.parseInt(undecided.group(1))).answer())
        .contains("20 ranks against 16: better");
  }

  @Test
  void aGainOnOneInstanceIsNotHiddenByAnotherWithout() throws IOException {
    SyntheticStudy study = study(20).sequential("flat", 1).sequential("steep", 1);
    study
        .with("flat", "blackboard", 8, 1, 1, 3)
        .with("flat", "blackboard", 20, 1, 1, 3)
        .with("steep", "blackboard", 8, 1, 1, 3)
        .with("steep", "blackboard", 20, 1, 1, 15);
    assertThat(study.answer()).contains("20 ranks against 8: better");
  }

  @Test
  void instancesThatDisagreeAreNamed() throws IOException {
    SyntheticStudy study = study(20).sequential("a", 1, 40).sequential("b", 1, 40);
    study
        .with("a", "ring", 20, 1, 1, 16)
        .with("a", "blackboard", 20, 1, 1, 2)
        .with("b", "ring", 20, 1, 1, 2)
        .with("b", "blackboard", 20, 1, 1, 16);
    assertThat(study.answer())
        .contains("The instances disagree: ", "None of the 2 on 20 ranks can be named the best")
        .containsPattern("instances disagree \\(better on ., worse on .\\)");
  }

  @Test
  void cooperationIsJudgedAgainstIndependentRanksAndEqualProcessorTime() throws IOException {
    assertThat(
            study(20)
                .sequential("a", 1, 20)
                .with("a", "ring", 20, 1, 1, 6)
                .with("a", "mbco", 20, 1, 20, 1.5 / 20)
                .answer())
        .contains(
            "against independent ranks: better; against one rank with the same processor time: worse");
  }

  @Test
  void aDividedLimitIsNoHeadlineAndItsSpeedupComesWithItsLoss() throws IOException {
    assertThat(study(10).sequential("a", 1).with("a", "dbco", 20, 1, 1, 0.1).answer())
        .containsPattern("with “dbco” at a result \\d+% worse")
        .doesNotContain("fficiency");
  }

  @Test
  void aBaselineThatWasCutOffGivesABoundAndALongerOneTheValue() throws IOException {
    Analysis cutOff = study(40).with("a", "ring", 8, 1, 1, 6).sequential("a", 1).analysis();
    Analysis longer = study(40).with("a", "ring", 8, 1, 1, 6).sequential("a", 1, 60).analysis();
    for (Function<Analysis, Speedup> view :
        List.<Function<Analysis, Speedup>>of(
            analysis -> analysis.series().get(0).last().pooled(),
            analysis -> analysis.points().get(0).targetSpeedup())) {
      assertThat(view.apply(cutOff).kind()).isEqualTo(Speedup.Kind.AT_LEAST);
      assertThat(view.apply(cutOff).value().estimate()).isLessThan(6);
      assertThat(view.apply(longer).kind()).isEqualTo(Speedup.Kind.ESTIMATE);
      assertThat(6.0)
          .isBetween(view.apply(longer).value().low(), view.apply(longer).value().high());
    }
  }

  @Test
  void theSpeedupIsOverTheBestSequentialCellOfAnySettings() throws IOException {
    Analysis analysis =
        study(30)
            .sequential("a", 1, 8)
            .with("a", "sequential", 1, 2, 8, 3)
            .with("a", "ring", 8, 1, 1, 6)
            .analysis();
    assertThat(analysis.series().get(0).last().pooled().value().estimate()).isBetween(1.5, 2.7);
  }

  @Test
  void aConfigurationThatCannotBeRankedIsNamed() throws IOException {
    SyntheticStudy study = study(6).sequential("a", 1, 2, 3).sequential("b", 1, 2);
    assertThat(Caveats.of(study.analysis()))
        .containsExactly("Not ranked: “time 3 s” has no runs on b.");
  }
}
