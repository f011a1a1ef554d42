package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.parallel.measure.Host;
import bco.study.record.RecordFiles;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStudyTest {
  /** The three topologies on 2, 4 and 20 real ranks. {@link SlurmTest} runs all of it. */
  static final String TOPOLOGIES =
      "instances = ['a.txt']|runs = 3|[grid]|algorithm = 'bcoc'|strategy = ['cbco-fixed', 'blackboard', 'ring']|ranks = [2, 4, 20]|time = '20ms'|transport = 'mpi'|";

  private static final String QUICK =
      "instances = ['a.txt']|runs = %d|[grid]|algorithm = 'bcoc'|transport = 'simulated'|iterations = 5|bees = %s";

  @TempDir private Path folder;

  @Test
  void runningAgainDoesOnlyWhatIsMissing() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(2, "[2, 3]"));
    assertThat(Product.succeeding(study.bco("run --jobs 2")).out()).contains("Mean", "report.html");
    List<JsonNode> first = study.records();
    assertThat(study.bco("run").err()).contains("4 done, 0 to do");

    StudyFixture.in(folder, QUICK.formatted(3, "[1, 2, 3]"));
    assertThat(study.bco("status").out())
        .containsPattern("done +4\n")
        .containsPattern("not started +5\n");
    assertThat(study.bco("run").err()).contains("4 done, 5 to do");
    study.assertEachRunRecordedOnce();
    assertThat(study.records()).containsAll(first);
    assertThat(first.get(0).get("solution"))
        .isEqualTo(
            Product.solve("--algorithm bcoc --iterations 5 --bees 2", Product.SMALL)
                .get("solution"));
  }

  @Test
  void aHalfWrittenLineIsSkippedWithAWarningAndRunAgain() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(3, "2"));
    study.bco("run");
    Path file = RecordFiles.in(study.out().resolve("runs")).get(0);
    Files.writeString(file, Files.readString(file).replaceFirst(".{40}\n$", ""));
    assertThat(Product.succeeding(study.bco("run")).err())
        .contains(":3: skipped a half-written last line", "2 done, 1 to do");
    study.assertEachRunRecordedOnce();
  }

  @Test
  void packedRecordsStillCount() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(3, "2"));
    Product.succeeding(study.bco("run"));
    Product.succeeding(
        Product.run(Product.process("gzip", RecordFiles.in(study.out().resolve("runs")))));
    assertThat(study.bco("status").out()).containsPattern("done +3\n");
    assertThat(study.out().resolve("study.json"))
        .content()
        .doesNotContain(folder.resolve("a.txt").toString());
  }

  @Test
  void aTaskThatStartsAgainSkipsWhatItRecorded() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(3, "2"));
    study.bco("run");
    Path file = RecordFiles.in(study.out().resolve("runs")).get(0);
    Files.write(file, Files.readAllLines(file).subList(0, 1));
    Product.succeeding(Product.bco("study work", study.out().resolve("jobs/001/simulated-0.json")));
    study.assertEachRunRecordedOnce();
  }

  @Test
  void aTaskRefusesAnInstanceThatHasChanged() throws IOException {
    StudyFixture study = StudyFixture.in(folder, QUICK.formatted(1, "2"));
    study.bco("run");
    Files.delete(RecordFiles.in(study.out().resolve("runs")).get(0));
    Files.writeString(folder.resolve("a.txt"), "2 2 3 4");
    assertThat(Product.bco("study work", study.out().resolve("jobs/001/simulated-0.json")).err())
        .contains("a.txt has changed");
    assertThat(study.records()).isEmpty();
  }

  @Test
  void afterKillNineEachRunIsStillRecordedOnce() throws IOException, InterruptedException {
    StudyFixture study = StudyFixture.in(folder, TOPOLOGIES.replace("[2, 4, 20]", "[2, 3]"));
    Process first =
        Product.process(study.command("run"))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      study.awaitRecord(record -> record.get("ranks").asInt() == 2);
      assertThat(study.bco("status").out())
          .containsPattern("queued +[1-9]")
          .containsPattern("failed +0");
      List<ProcessHandle> ranks = first.descendants().toList();
      first.destroyForcibly().waitFor();
      Product.await(
          "the ranks to end",
          () -> ranks.stream().allMatch(rank -> rank.info().command().isEmpty()));
    } finally {
      first.destroyForcibly();
    }
    assertThat(study.records()).noneMatch(record -> record.get("ranks").asInt() == 3);

    Product.succeeding(Product.run(Product.process(study.command("run"))));
    study.assertEachRunRecordedOnce();
    assertThat(study.records())
        .allMatch(
            record ->
                record.get("oversubscribed").asBoolean()
                    == record.get("ranks").asInt() > Host.current().coreCount());
  }
}
