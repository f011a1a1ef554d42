package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.parallel.Strategy;
import bco.study.CellRuns;
import bco.study.Seeds;
import bco.study.Task;
import bco.study.plan.Cell;
import bco.study.plan.Demand;
import bco.study.plan.Plan;
import bco.study.process.Finished;
import bco.study.record.Folders;
import bco.study.run.Layout;
import bco.study.run.TransportKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
  private static final String HEAD = "instances = ['a.txt']|";

  @TempDir private Path folder;

  private List<String> cells(String plan) throws IOException {
    return StudyFixture.in(folder, plan).cells().stream()
        .map(cell -> cell.describe() + (cell.baseline() ? " *" : ""))
        .toList();
  }

  @Test
  void cellsAreTheProductOfTheFactors() throws IOException {
    assertThat(cells(HEAD + "[grid]|loyalty = 'p8..p9'|bees = ['2..6 step 4', 6]"))
        .containsExactly(
            "a.txt loyalty=p8 bees=2",
            "a.txt loyalty=p8 bees=6",
            "a.txt loyalty=p9 bees=2",
            "a.txt loyalty=p9 bees=6");
  }

  @Test
  void baselinesAreAddedForEqualWallTimeAndEqualCpuTime() throws IOException {
    assertThat(
            cells(
                HEAD
                    + "[grid]|strategy = ['dbco', 'ring']|ranks = [2, 3]|time = '1s'|transport = 'mpi'"))
        .filteredOn(cell -> cell.endsWith("*"))
        .containsExactly("a.txt time=1s *", "a.txt time=2s *", "a.txt time=3s *");
    assertThat(cells(HEAD + "baselines = false|[grid]|ranks = 2")).hasSize(1);
  }

  @Test
  void limitsScaleWithSizeAndTargetsFollowTheOptimum() throws IOException {
    assertThat(
            cells(
                "instances = [{path = '*.txt', optimum = 800}]|[grid]|time = '20ms * n'|iterations = '0.5 * machines'|target = 'optimum + 1%'"))
        .containsExactly("a.txt time=2s iterations=6 target=808");
    assertThat(cells("instances = [{path = 'a.txt', target = 810}]|[grid]|target = 900"))
        .containsExactly("a.txt target=810");
  }

  @Test
  void aRunsIdentityIsItsContentAndEffectiveParameters() throws IOException {
    Files.writeString(
        folder.resolve("twin.txt"),
        Files.readString(Path.of(Product.SMALL)).replace("\n", " \r\n"));
    assertThat(
            cells(
                "instances = ['a.txt', 'twin.txt']|[[grid]]|algorithm = 'bcoc'|time = ['2s', '2000ms', 2]|[[grid]]|algorithm = 'bcoc'|bees = 10"))
        .hasSize(1);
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
        "[grid]|strategy = 'blackboard'|ranks = '1..3'; :3: strategy blackboard needs ranks 2 or more; ranks = 1",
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
    StudyFixture study = StudyFixture.in(folder, HEAD + rest);
    Finished finished = study.bco("run");
    assertThat(finished.status()).isEqualTo(2);
    assertThat(finished.err()).hasLineCount(1).contains("plan.toml", cause, hint);
    assertThat(study.out()).doesNotExist();
  }

  @Test
  void theShippedPlansAreValid() {
    assertThat(Folders.list(Product.ROOT.resolve("slurm/plans"), ".toml"))
        .isNotEmpty()
        .allSatisfy(
            plan ->
                assertThat(
                        Product.succeeding(
                                Product.bco("study run --dry-run", plan, "--out", folder))
                            .out())
                    .contains("core-hours"));
  }

  @Test
  void aDryRunShowsScriptsThatKeepToTheSiteAndWritesNothing() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            HEAD
                + "runs = 5|baselines = false|[grid]|ranks = 6|transport = 'mpi'|time = '10m'|[slurm]|partition = 'big'|modules = ['java/17', 'a; b']|tasks_per_node = 4|job_time = '11m'|max_array_size = 3");
    String shown =
        Product.succeeding(Product.run(Product.process(study.command("submit --dry-run")))).out();
    assertThat(shown)
        .contains(
            "about 5.00 core-hours",
            "#SBATCH --array=0-2\n",
            "#SBATCH --array=0-1\n",
            "#SBATCH --ntasks=6\n",
            "#SBATCH --nodes=2\n",
            "#SBATCH --time=16\n",
            "#SBATCH --partition=big\n",
            "module load 'a; b'\n",
            "report.sbatch");
    assertThat(study.out()).doesNotExist();
  }

  @Property(seed = "1", tries = 200)
  void dividingRunsAmongTasksKeepsEachOnce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
    Rng random = Rng.of(seed, 0);
    Layout layout = new Layout(TransportKind.THREADS, 1, Strategy.SEQUENTIAL);
    List<CellRuns> runs =
        IntStream.range(0, 1 + random.nextInt(8))
            .mapToObj(
                id ->
                    new CellRuns(
                        new Cell(
                            "c" + id,
                            "",
                            "",
                            "",
                            null,
                            Map.of(),
                            layout,
                            false,
                            new Demand(Math.pow(10, random.nextInt(5) - 2), false, 0)),
                        Seeds.of(LongStream.rangeClosed(1, 1 + random.nextLong(40)))))
            .toList();
    List<Task> tasks =
        Task.divide(runs, count, Plan.read(Product.ROOT.resolve("slurm/plans/topologies.toml")));
    Function<CellRuns, Stream<String>> names =
        some -> some.seeds().stream().mapToObj(run -> some.cell().id() + " " + run);
    assertThat(tasks.stream().flatMap(task -> task.runs().stream()).flatMap(names))
        .containsExactlyElementsOf(runs.stream().flatMap(names).toList());
    double longestRun =
        runs.stream().mapToDouble(some -> some.cell().secondsEach(1)).max().orElseThrow();
    assertThat(tasks)
        .hasSizeLessThanOrEqualTo(count)
        .allMatch(
            task ->
                Task.seconds(task.runs(), 1) <= Task.seconds(runs, 1) / count + 1.001 * longestRun);
  }
}
