package bco.study;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Rng;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import bco.solver.Layout;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import bco.study.plan.RunEstimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
        .containsExactly(
            "a.txt time=1s *",
            "a.txt time=2s *",
            "a.txt strategy=mbco ranks=2 time=2s transport=mpi *",
            "a.txt time=3s *",
            "a.txt strategy=mbco ranks=3 time=3s transport=mpi *");
    assertThat(cells(HEAD + "baselines = false|[grid]|ranks = 2")).hasSize(1);
  }

  @Test
  void strategiesSkipTheRanksThatTheyCannotRunOn() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            HEAD
                + "baselines = false|[grid]|strategy = ['sequential', 'blackboard']|ranks = '1..2'");
    List<String> warnings = new ArrayList<>();
    assertThat(Study.open(study.plan(), study.out(), warnings::add).cells())
        .extracting(Cell::describe)
        .containsExactly("a.txt strategy=sequential ranks=1", "a.txt strategy=blackboard ranks=2");
    assertThat(warnings)
        .containsExactly(
            "skipping sequential on more than 1 rank",
            "skipping blackboard on 1 rank, since its master does not search");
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
        Files.readString(Path.of(Checkout.SMALL)).replace("\n", " \r\n"));
    assertThat(
            cells(
                "instances = ['a.txt', 'twin.txt']|[[grid]]|algorithm = 'bcoc'|time = ['2s', '2000ms', 2]|[[grid]]|algorithm = 'bcoc'|bees = 10"))
        .hasSize(1);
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
                            null,
                            "",
                            "",
                            "",
                            null,
                            Map.of(),
                            null,
                            layout,
                            false,
                            new RunEstimate(Math.pow(10, random.nextInt(5) - 2), false, 0)),
                        Seeds.of(LongStream.rangeClosed(1, 1 + random.nextLong(40)))))
            .toList();
    List<Task> tasks =
        Task.divide(runs, count, Plan.read(Checkout.ROOT.resolve("slurm/plans/topologies.toml")));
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
