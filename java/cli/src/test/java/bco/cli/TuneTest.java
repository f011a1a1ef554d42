package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.record.RecordFiles;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneTest {
  /** At equal iterations, 30 bees do far more than 1 or 2, and than the default. */
  private static final String PLAN =
      "instances = ['a.txt']|runs = 16|[grid]|algorithm = 'bcoc'|iterations = 2|bees = [1, 2, 30]|loyalty = 'p0..p9'";

  @TempDir Path folder;

  private static ProcessResult tune(StudyFixture study, String options) {
    return InProcess.bco("tune " + options + " --out", study.out(), study.plan());
  }

  @Test
  void theWinnerIsFoundWithinTheBudgetAndTestedOnFreshSeeds() throws IOException {
    StudyFixture study = StudyFixture.in(folder, PLAN);
    String out = InProcess.succeeding(tune(study, "--budget 160")).out();
    assertThat(out)
        .contains("winner of 30 configurations", "bees=30", "On fresh seeds against the defaults");
    assertThat(study.records())
        .hasSizeLessThanOrEqualTo(160)
        .filteredOn(record -> record.get("seed").asInt() > 16)
        .hasSize(32);

    int made = study.records().size();
    Path file = RecordFiles.in(study.out().resolve("runs")).get(0);
    List<String> lines = Files.readAllLines(file);
    Files.write(file, lines.subList(0, lines.size() - 1));
    assertThat(InProcess.succeeding(tune(study, "--budget 160")).err()).contains("1 run to do");
    assertThat(study.records()).hasSize(made);

    InProcess.succeeding(
        InProcess.bco("study run --out", folder.resolve("best"), study.out().resolve("best.toml")));
    assertThat(folder.resolve("best/report.html")).content().contains("16 runs");
  }

  @Test
  void whatCannotBeRacedIsRefused() throws IOException {
    assertThat(tune(StudyFixture.in(folder, PLAN), "--budget 20").err())
        .contains("must be at least 94 runs");
    assertThat(
            tune(StudyFixture.in(folder, "instances = ['a.txt']|[grid]|iterations = 1"), "--jobs 1")
                .err())
        .contains("nothing to tune");
  }
}
