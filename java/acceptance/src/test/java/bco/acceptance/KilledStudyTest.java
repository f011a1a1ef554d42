package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.StudyFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledStudyTest {
  /** The three topologies on 2, 4 and 20 real ranks. {@link SlurmTest} runs all of it. */
  static final String TOPOLOGIES =
      "instances = ['a.txt']|runs = 3|[grid]|algorithm = 'bcoc'|strategy = ['cbco-fixed', 'blackboard', 'ring']|ranks = [2, 4, 20]|time = '20ms'|transport = 'mpi'|";

  @TempDir private Path folder;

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
      assertThat(InProcess.study(study, "status").out())
          .containsPattern("running +[01]\n")
          .containsPattern("queued +[1-9]")
          .containsPattern("failed +0");
      List<ProcessHandle> ranks = first.descendants().toList();
      first.destroyForcibly().waitFor();
      Checkout.await(
          "the ranks to end",
          () -> ranks.stream().allMatch(rank -> rank.info().command().isEmpty()));
    } finally {
      first.destroyForcibly();
    }
    assertThat(study.records()).noneMatch(record -> record.get("ranks").asInt() == 3);

    InProcess.succeeding(Product.run(Product.process(study.command("run"))));
    study.assertEachRunRecordedOnce();
    assertThat(study.records()).allSatisfy(StrategiesTest::assertMarkedIfCrowded);
  }
}
