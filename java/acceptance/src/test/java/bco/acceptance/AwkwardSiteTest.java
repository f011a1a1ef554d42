package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.kernel.problem.Source;
import bco.solver.Checkout;
import bco.solver.record.Folders;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import bco.study.process.Shell;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A cluster with two threads a core, short jobs, small arrays, and PMIx for every step. */
class AwkwardSiteTest {
  private static final String MPI_PLAN =
      "instances = ['a.txt']|baselines = false|[grid]|algorithm = 'bcoc'|ranks = 2|iterations = 9|transport = %s|[slurm]|tasks_per_node = 1|";

  private static TestCluster cluster;

  @TempDir private Path folder;

  @BeforeAll
  static void startCluster(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path state)
      throws IOException {
    cluster =
        new TestCluster(
            state,
            "BCO_TEST_NODE=Sockets=1 CoresPerSocket=5 ThreadsPerCore=2",
            "BCO_TEST_PARTITION=MaxTime=15",
            "BCO_TEST_CONF="
                + """
        SelectTypeParameters=CR_Core_Memory
        DefMemPerCPU=1000
        MpiDefault=pmix
        SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1,max_array_tasks=3
        PartitionName=closed Nodes=node1 State=DOWN
        """);
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @AfterEach
  void clearTheQueue() {
    cluster.run("scancel", "--user=" + System.getProperty("user.name"));
    cluster.awaitEmptyQueue();
  }

  private String solve(String options) {
    return Shell.join(
        Stream.concat(
                Stream.of(Checkout.LAUNCHER),
                Checkout.words("solve --iterations 9 --algorithm bcoc " + options, Checkout.SMALL)
                    .stream())
            .toList());
  }

  private JsonNode recordIn(String file) {
    return Checkout.records(Source.of(folder.resolve(file)).text()).get(0);
  }

  @Test
  void anInteractiveShellStartsRanksStepsAndJobs() throws IOException {
    StudyFixture study =
        StudyFixture.in(folder.resolve("study"), MPI_PLAN.formatted("'mpi'") + "launcher = 'srun'");
    Files.write(
        folder.resolve("typed"),
        List.of(
                solve("--output alone.json"),
                solve("--transport mpi --output mpirun.json"),
                "BCO_LAUNCHER=srun " + solve("--transport mpi --output srun.json"),
                "srun --overlap -n3 --mpi=pmix " + solve("--strategy ring --output step.json"),
                "sbatch -n2 --wrap " + Shell.quote(solve("--transport mpi --output job.json")),
                Shell.join(study.command("submit")))
            .stream()
            .map(line -> line + " </dev/null")
            .toList());
    ProcessResult shell =
        Product.run(
            cluster
                .process(
                    "bash",
                    "-c",
                    "(echo source typed\\; exit; until [[ -e left ]]; do sleep 0.1; done) | { script -qc 'srun -N2 -n3 --pty bash --norc' /dev/null; touch left; }")
                .directory(folder.toFile()));
    cluster.awaitEmptyQueue();
    assertThat(
            Stream.of("alone", "mpirun", "srun", "step", "job")
                .map(
                    name ->
                        Files.exists(folder.resolve(name + ".json"))
                            ? recordIn(name + ".json").get("ranks").asInt()
                            : 0))
        .as("%s", shell)
        .containsExactly(1, 3, 3, 3, 2);
    study.assertEachRunRecordedOnce();
  }

  @Test
  void theJobScriptYieldsToTheCommandLineWithoutExportsAndTakesWholeCores() {
    Path result = folder.resolve("result.json");
    String job =
        cluster.runJob(
            Checkout.words("--mem=4G --nodes=2 --ntasks-per-node=3"),
            "--output=" + folder.resolve("log"),
            "--export=" + cluster.variablesOfTheTests(),
            "slurm/solve.sbatch",
            Checkout.CITIES,
            "--iterations=1",
            "--output",
            result);
    assertThat(result).as(Source.of(folder.resolve("log")).text()).exists();
    assertThat(recordIn("result.json").get("rank_details").findValuesAsText("slurm_node"))
        .containsExactly("node1", "node1", "node1", "node2", "node2", "node2");
    assertThat(recordIn("result.json").at("/provenance/slurm_job_id").asText()).isEqualTo(job);
    String waiting =
        cluster
            .run(
                Checkout.words(
                    "sbatch --parsable --ntasks=4 --output=/dev/null slurm/solve.sbatch --time=1h",
                    Checkout.CITIES))
            .out()
            .strip();
    Checkout.await(
        "its processors",
        () -> cluster.run("scontrol", "-d", "show", "job", waiting).out().contains("CPU_IDs"));
    assertThat(cluster.run("scontrol", "-d", "show", "job", waiting).out())
        .containsPattern("CPU_IDs=(0-7|0,2,4,6) ");
  }

  @Test
  void thePlanBeatsSbatchVariablesAndJobsKeepTheirModules() throws IOException {
    Path loads = folder.resolve("loads");
    // One module is loaded at submission and one by the plan. Every JVM of a job needs both.
    Product.script(
        folder.resolve("jdk/java"),
        "echo \"$FROM_PLAN $SLURM_STEP_ID\" >>"
            + loads
            + "; exec "
            + System.getProperty("java.home")
            + "/bin/java \"$@\"");
    Files.writeString(
        Files.createDirectory(folder.resolve("modules")).resolve("site"),
        "#%Module\nsetenv FROM_PLAN loaded\n");
    StudyFixture study =
        StudyFixture.in(
            folder.resolve("study"),
            MPI_PLAN.formatted("['mpi', 'threads']")
                + "partition = 'test'|modules = ['"
                + folder
                + "/modules/site']");
    ProcessBuilder submit =
        Product.with(
            cluster.process(study.command("submit")),
            "BCO_READY=" + Checkout.ROOT,
            "PATH=" + folder + "/jdk:" + System.getenv("PATH"),
            "SBATCH_EXPORT=NONE",
            "SBATCH_PARTITION=closed",
            "SBATCH_TIMELIMIT=99",
            "SBATCH_MEM_PER_NODE=1G",
            "SBATCH_ARRAY_INX=7");
    submit.environment().remove("JAVA_HOME");
    assertThat(InProcess.succeeding(Product.run(submit)).err())
        .contains(
            "ignoring SBATCH_ARRAY_INX, SBATCH_EXPORT, SBATCH_MEM_PER_NODE, SBATCH_PARTITION, SBATCH_TIMELIMIT");
    cluster.awaitEmptyQueue();
    study.assertEachRunRecordedOnce();
    assertThat(study.out().resolve("report.html")).exists();
    // The threads, the bco that starts mpirun, its two ranks, and the report.
    assertThat(Files.readAllLines(loads)).filteredOn(line -> line.startsWith("loaded")).hasSize(5);
  }

  @Test
  void jobsFitTheSiteAndStatusSaysWhyOneWaits() throws IOException {
    String plan = "instances = ['a.txt']|runs = 8|[grid]|time = '4m'|[slurm]|options = ['--hold']|";
    StudyFixture study = StudyFixture.in(folder, plan + "max_array_size = 9");
    assertThat(cluster.run(study.command("submit")).err())
        .contains("Invalid job array specification", "lower max_array_size");
    StudyFixture.in(folder, plan);
    assertThat(InProcess.succeeding(cluster.run(study.command("submit"))).out())
        .contains("6 runs in 3 jobs", "2 runs in 1 job");
    assertThat(cluster.run("squeue", "--noheader", "--format=%l").out().lines())
        .containsOnly("14:00", "4:00");
    assertThat(cluster.run(study.command("status")).out())
        .contains("(002-report) waits: JobHeldUser");
    cluster.run(study.command("cancel"));

    StudyFixture.in(folder, "instances = ['a.txt']|[grid]|time = '20m'");
    assertThat(cluster.run(study.command("submit")).err())
        .contains("longer than the site's limit of 15 minutes");
    Checkout.await(
        "the reason",
        () ->
            cluster
                .run(study.command("status"))
                .out()
                .contains("PartitionTimeLimit; it asks for more time"));
    cluster.run(study.command("cancel"));
  }

  @Test
  void jobsThatHitTheTimeLimitSaySoAndKeepTheirBest() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "instances = ['"
                + Checkout.CITIES
                + "']|baselines = false|[grid]|ranks = 2|transport = ['mpi', 'threads']|time = ['1ms', '5m']|[slurm]|tasks_per_node = 1");
    InProcess.succeeding(cluster.run(study.command("submit")));
    Checkout.await("the short runs", () -> study.records().size() == 2);
    long recorded = System.nanoTime();
    Checkout.await("the long runs' first solutions", () -> System.nanoTime() - recorded > 4e9);
    // Slurm looks every 30 s. It then signals the MPI job in good time, and ends the other.
    for (String job :
        cluster
            .run("squeue", "--noheader", "--states=running", "--format=%A %j")
            .out()
            .lines()
            .toList()) {
      InProcess.succeeding(
          cluster.run(
              "scontrol",
              "update",
              "JobId=" + job.replaceFirst(" .*", ""),
              "EndTime=now+" + (job.contains("mpi") ? 39 : 1)));
    }
    cluster.awaitEmptyQueue();
    assertThat(cluster.run(study.command("status")).out())
        .contains(
            "mpi2-0, 1 run: the job reached its time limit",
            "threads2-0, 1 run: the job reached its time limit");
    assertThat(Folders.list(study.out().resolve("interrupted"), ".json"))
        .hasSize(2)
        .allSatisfy(best -> InProcess.succeeding(InProcess.bco("verify", Checkout.CITIES, best)));
    assertThat(study.out().resolve("report.html")).exists();
  }

  @Test
  void theStudyScriptWithoutASizeSubmitsAPlanThatNeedsMore() throws IOException {
    StudyFixture study = StudyFixture.in(folder, MPI_PLAN.formatted("'mpi'"));
    cluster.runJob(
        "--time=5",
        "--output=" + folder.resolve("log"),
        "slurm/study.sbatch",
        study.plan(),
        "--out",
        study.out());
    cluster.awaitEmptyQueue();
    assertThat(folder.resolve("log")).content().contains("so it submits the plan");
    study.assertEachRunRecordedOnce();
  }
}
