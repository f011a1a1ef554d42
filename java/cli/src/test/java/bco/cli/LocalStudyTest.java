package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.report.data.InstanceData;
import bco.report.data.Results;
import bco.solver.Checkout;
import bco.solver.Damage;
import bco.solver.Samples;
import bco.solver.Scenarios;
import bco.solver.record.Folders;
import bco.solver.record.RecordFiles;
import bco.solver.record.RecordWriter;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalStudyTest {
  private static final String QUICK =
      "instances = ['a.txt']|runs = %d|[grid]|algorithm = 'bcoc'|transport = 'simulated'|iterations = 5|bees = %s";

  @TempDir private Path folder;

  @Test
  void runningAgainDoesOnlyWhatIsMissing() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(2, "[2, 3]"));
    assertThat(InProcess.succeeding(InProcess.study(study, "run --jobs 2")).out())
        .contains("Mean", "report.html");
    List<JsonNode> first = study.records();
    assertThat(InProcess.study(study, "run").err()).contains("4 done, 0 to do");

    StudyFixture.in(folder, QUICK.formatted(3, "[1, 2, 3]"));
    assertThat(InProcess.study(study, "status").out())
        .containsPattern("done +4\n")
        .containsPattern("not started +5\n");
    assertThat(InProcess.study(study, "run").err()).contains("4 done, 5 to do");
    study.assertEachRunRecordedOnce();
    assertThat(study.records()).containsAll(first);
    assertThat(first.get(0).get("solution"))
        .isEqualTo(
            InProcess.solve("--algorithm bcoc --iterations 5 --bees 2", Checkout.SMALL)
                .get("solution"));
  }

  @Test
  void aHalfWrittenLineIsSkippedWithAWarningAndRunAgain() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(3, "2"));
    InProcess.study(study, "run");
    Path file = RecordFiles.in(study.out().resolve("runs")).get(0);
    Files.writeString(file, Files.readString(file).replaceFirst(".{40}\n$", ""));
    assertThat(InProcess.succeeding(InProcess.study(study, "run")).err())
        .contains(":3: skipped a half-written last line", "2 done, 1 to do");
    study.assertEachRunRecordedOnce();
  }

  @Test
  void packedRecordsStillCount() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(3, "2"));
    InProcess.succeeding(InProcess.study(study, "run"));
    for (Path file : RecordFiles.in(study.out().resolve("runs"))) {
      try (OutputStream packed =
          new GZIPOutputStream(Files.newOutputStream(Path.of(file + ".gz")))) {
        Files.copy(file, packed);
      }
      Files.delete(file);
    }
    assertThat(InProcess.study(study, "status").out()).containsPattern("done +3\n");
    assertThat(study.out().resolve("study.json"))
        .content()
        .doesNotContain(folder.resolve("a.txt").toString());
  }

  @Test
  void aTaskThatStartsAgainSkipsWhatItRecorded() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(3, "2"));
    InProcess.study(study, "run");
    Path file = RecordFiles.in(study.out().resolve("runs")).get(0);
    Files.write(file, Files.readAllLines(file).subList(0, 1));
    InProcess.succeeding(
        InProcess.bco("study work", study.out().resolve("jobs/001/simulated-0.json")));
    study.assertEachRunRecordedOnce();
  }

  @Test
  void aTaskRefusesAnInstanceThatHasChanged() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(1, "2"));
    InProcess.study(study, "run");
    Files.delete(RecordFiles.in(study.out().resolve("runs")).get(0));
    Files.writeString(folder.resolve("a.txt"), "2 2 3 4");
    assertThat(InProcess.bco("study work", study.out().resolve("jobs/001/simulated-0.json")).err())
        .contains("a.txt has changed");
    assertThat(study.records()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "rnus = 3; :2: unknown key 'rnus'; did you mean runs?",
        "[grid]|stratgy = 'ring'; :3: unknown key 'stratgy'; did you mean strategy?",
        "[grid]|ranks = 2|strategy = 'blackbord'; :4: strategy must be one of; did you mean blackboard?",
        "[slurm]|partiton = 'x'; :3: unknown key; did you mean partition?",
        "bees = 3; :2: bees belongs under [grid]; bees",
        "[grid]|strategy = 'blackboard'|ranks = 1; :3: strategy blackboard needs ranks 2 or more; master",
        "[grid]|algorithm = ['bcoc', 'slpt-bf']|bees = 5; :4: bees has no meaning; [[grid]]",
        "[grid]|strategy = 'ring'; :3: strategy needs ranks; ranks = [2, 4]",
        "[grid]|target = 'optimum'; :3: target needs this instance's optimum; optimum = N",
        "[grid]|ranks = '9..2'; :3: the range; upwards",
        "[grid]|bees = '1..2000'|passes = '1..2000'; the plan has 4000000 cells; limit",
        "[grid]|time = 2s; :3: not valid TOML; TOML",
        "[slurm]|account = 'a b'; :3: account must be a name; 'a b'"
      })
  void mistakesAreRefusedBeforeAnythingRuns(String rest, String cause, String hint)
      throws IOException {
    StudyFixture study = StudyFixture.in(folder, "instances = ['a.txt']|" + rest);
    ProcessResult finished = InProcess.study(study, "run");
    assertThat(finished.status()).isEqualTo(2);
    assertThat(finished.err()).hasLineCount(1).contains("plan.toml", cause, hint);
    assertThat(study.out()).doesNotExist();
  }

  @Test
  void theShippedPlansAreValid() {
    assertThat(Folders.list(Checkout.ROOT.resolve("slurm/plans"), ".toml"))
        .isNotEmpty()
        .allSatisfy(
            plan ->
                assertThat(
                        InProcess.succeeding(
                                InProcess.bco("study run --dry-run", plan, "--out", folder))
                            .out())
                    .contains("core-hours"));
  }

  @Test
  void damagedPlansAndRecordsGiveAResultOrAClearError() throws IOException {
    String plan =
        "name = 'x'\ninstances = [{path = 'a*.txt', optimum = 800}]\nruns = 2\n[[grid]]\nalgorithm = 'bcoc'\nranks = '2..4 step 2'\ntime = '2ms * n'\ntarget = 'optimum + 1%'\n[slurm]\noptions = ['--hold']\njob_time = '5m'\n";
    StudyFixture study = StudyFixture.in(folder, plan);
    String record =
        RecordWriter.line(Scenarios.solveBriefly(Samples.CSV.read()))
            .replaceAll("\\d\\.\\d{4,}", "0.5");
    Path records = Files.createDirectory(folder.resolve("records"));
    for (int seed = 0; seed < 1000; seed++) {
      byte[] content = Damage.of(plan, seed);
      Files.write(study.plan(), content);
      Damage.assertResultOrClearError(content, study::cells);
      content = Damage.of(record, seed);
      Files.write(records.resolve("r.jsonl"), content);
      Damage.assertResultOrClearError(
          content, () -> InstanceData.of(Results.read(records, warning -> {})));
    }
  }
}
