package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Build;
import bco.solver.Checkout;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real jobs on the throwaway cluster. */
class SlurmTest {
  private static TestCluster cluster;

  @TempDir private Path folder;

  @BeforeAll
  static void startCluster(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path state)
      throws IOException {
    cluster = new TestCluster(state, "BCO_TEST_MAX_ARRAY_SIZE=2");
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpirun", "srun"})
  void theJobScriptSolvesAcrossBothNodes(String launcher) throws IOException {
    Path result = folder.resolve("result.json");
    Path log = folder.resolve("log");
    String options = "--algorithm bcoc --strategy cbco-fixed --iterations 200";
    String job =
        cluster.runJob(
            Checkout.words("--nodes=2 --ntasks-per-node=2 --export=ALL,BCO_LAUNCHER=" + launcher),
            "--output=" + log,
            "slurm/solve.sbatch",
            Checkout.SMALL,
            Checkout.words(options),
            "--output",
            result);
    assertThat(result).as(Files.readString(log)).exists();

    JsonNode record = Checkout.records(Files.readString(result)).get(0);
    assertThat(record.get("rank_details").findValuesAsText("slurm_node"))
        .containsExactly("node1", "node1", "node2", "node2");
    assertThat(record.at("/provenance/slurm_job_id").asText()).isEqualTo(job);
    assertThat(record.get("solution"))
        .isEqualTo(InProcess.solve(options + " --ranks 4", Checkout.SMALL).get("solution"));
    assertThat(log).content().containsOnlyOnce("makespan " + record.get("objective"));
    InProcess.succeeding(InProcess.bco("verify", Checkout.SMALL, result));
  }

  @Test
  void aStudyThatIsCancelledAndSubmittedAgainHasEachRunOnce() throws IOException {
    StudyFixture study =
        StudyFixture.in(folder.resolve("it's a $study"), KilledStudyTest.TOPOLOGIES);
    CompletableFuture<ProcessResult> rival =
        CompletableFuture.supplyAsync(() -> cluster.run(study.command("submit")));
    assertThat(List.of(cluster.run(study.command("submit")), rival.join()))
        .filteredOn(
            finished ->
                !(finished.out() + finished.err())
                    .matches("(?s).*(nothing to submit|another bco).*"))
        .singleElement()
        .matches(ProcessResult::succeeded);
    study.awaitRecord(record -> record.get("ranks").asInt() > 1);
    InProcess.succeeding(cluster.run("scancel", cluster.queue()));
    cluster.awaitEmptyQueue();
    assertThat(cluster.run(study.command("status")).out())
        .containsPattern("done +[1-9]")
        .containsPattern("failed +[1-9]")
        .contains("001-mpi20-0, 12 runs: ");

    InProcess.succeeding(cluster.run(study.command("submit")));
    cluster.awaitEmptyQueue();
    assertThat(cluster.run(study.command("status")).out()).containsPattern("done +48\n");
    study.assertEachRunRecordedOnce();
    assertThat(study.records())
        .allMatch(record -> record.at("/provenance/slurm_job_id").asInt() > 0);
    assertThat(study.out().resolve("report.html"))
        .content()
        .contains("48 runs")
        .doesNotContain("unfinished");
  }

  @Test
  void cancelStopsOneStudyAndArraysKeepToTheSitesLimit() throws IOException {
    String plan =
        "instances = ['a.txt']|runs = 5|[grid]|time = '1m'|[slurm]|job_time = '70s'|options = ['--hold']";
    StudyFixture mine = StudyFixture.in(folder.resolve("mine"), plan);
    StudyFixture other = StudyFixture.in(folder.resolve("other"), plan);
    assertThat(InProcess.succeeding(cluster.run(other.command("submit"))).out())
        .contains("threads1_3, 1 run in 1 job");
    List<String> others = cluster.queue();
    InProcess.succeeding(cluster.run(mine.command("submit")));
    assertThat(cluster.run(mine.command("status")).out()).containsPattern("queued +5");

    InProcess.succeeding(cluster.run(mine.command("cancel")));
    assertThat(cluster.queue()).containsExactlyInAnyOrderElementsOf(others);
    InProcess.succeeding(cluster.run(other.command("cancel")));
  }

  @Test
  void statusGivesAFailedJobsCauseAndLog() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "instances = ['a.txt']|[grid]|iterations = 1|[slurm]|modules = ['no-such-module']");
    InProcess.succeeding(cluster.run(study.command("submit")));
    cluster.awaitEmptyQueue();
    assertThat(cluster.run(study.command("status")).out())
        .containsPattern("001-threads1-0, 1 run: .*module")
        .contains("log: " + study.out().resolve("jobs/001/threads1-0.log"));
  }

  @Test
  void theStudyScriptRunsAPlanWithAPluginInOneJob() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "plugins = ['"
                + Tutorial.KNAPSACK.jar()
                + "']|instances = ['"
                + Tutorial.items()
                + "']|baselines = false|[grid]|ranks = 2|transport = 'mpi'|iterations = 9");
    cluster.runJob(
        "--ntasks=2",
        "--nodes=2",
        "--output=" + folder.resolve("log"),
        "slurm/study.sbatch",
        study.plan(),
        "--out",
        study.out());
    study.assertEachRunRecordedOnce();
  }

  @Test
  void aTimeLimitLeavesTheBestSolution() throws IOException {
    // A harmless signal replaces the script's early warning, so that the limit itself strikes.
    Map<String, Path> outputByJob = new HashMap<>();
    for (String launcher : List.of("mpirun", "srun")) {
      Path output = folder.resolve(launcher + " it's $HOME\n.json");
      String job =
          InProcess.succeeding(
                  cluster.run(
                      "sbatch",
                      Checkout.words(
                          "--parsable --signal=B:CONT@1 --nodes=2 --ntasks=2  --export=ALL,BCO_LAUNCHER="
                              + launcher),
                      "--output=" + folder.resolve(launcher + ".log"),
                      "slurm/solve.sbatch",
                      Checkout.CITIES,
                      "--time=1h",
                      "--output",
                      output))
              .out()
              .strip();
      outputByJob.put(job, output);
    }
    Checkout.await("first solutions", () -> outputByJob.values().stream().allMatch(Files::exists));
    for (String job : outputByJob.keySet()) {
      InProcess.succeeding(cluster.run("scontrol", "update", "JobId=" + job, "EndTime=now+1"));
    }
    cluster.awaitEmptyQueue();
    outputByJob.forEach(
        (job, output) -> {
          assertThat(cluster.run("scontrol", "show", "job", job).out())
              .contains("JobState=TIMEOUT");
          assertThat(output).content().contains("\"stop_reason\":\"interrupted\"");
          InProcess.succeeding(InProcess.bco("verify", Checkout.CITIES, output));
        });
  }

  @Test
  void doctorUsesEveryPart() {
    ProcessResult doctor =
        InProcess.succeeding(
            Product.run(cluster.process(Checkout.LAUNCHER, "doctor").directory(folder.toFile())));
    assertThat(doctor.out().lines().filter(line -> !line.matches("(note)? .*")))
        .hasSize(4)
        .allMatch(line -> line.startsWith("ok "));
    assertThat(doctor.out()).contains("arrays of 2 tasks");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aQueuedJobSaysThatTheCheckoutWasRebuilt() throws IOException {
    // A checkout that needs no build, and whose build is newer than any job.
    Path launcher = Files.copy(Path.of(Checkout.LAUNCHER), folder.resolve("bco"));
    InProcess.succeeding(
        Product.run(
            Product.process(
                    "bash",
                    "-ec",
                    "mkdir -p java build/lib; ln -s /bin/true java/build; ln -s \"$1\"/build/lib/*.{jar,options} build/lib; touch -d tomorrow build/lib/stamp",
                    "-",
                    Checkout.ROOT)
                .directory(folder.toFile())));
    Path log = folder.resolve("log");
    cluster.runJob(
        "--ntasks=1",
        "--export=ALL,BCO=" + launcher,
        "--output=" + log,
        "slurm/solve.sbatch",
        "--version");

    assertThat(log)
        .content()
        .contains("was rebuilt after this job was submitted", "bco " + Build.CURRENT.version());
  }

  @Test
  void aRaceGoesOnByItselfFromRoundToRound() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "instances = ['a.txt']|runs = 2|[grid]|algorithm = 'bcoc'|iterations = 1|bees = [1, 60]");
    InProcess.succeeding(
        cluster.run(Checkout.LAUNCHER, "tune", "--submit", "--out", study.out(), study.plan()));
    cluster.awaitEmptyQueue();
    assertThat(study.out().resolve("best.toml")).content().contains("bees=60", "On fresh seeds");
    assertThat(study.records())
        .hasSize(24)
        .allMatch(record -> record.at("/provenance/slurm_job_id").asInt() > 0);
  }
}
