package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.api.Bco;
import bco.kernel.Incumbent;
import bco.parallel.Oversight;
import bco.study.process.Finished;
import bco.study.record.BestFile;
import bco.study.record.Folders;
import bco.study.run.RunSettings;
import bco.study.run.Solver;
import bco.study.run.TransportKind;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals, dead ranks and full disks, against real processes. Every search here is endless. */
class FaultsTest {
  private static final String MPI = "--transport mpi --ranks 3 ";

  @TempDir Path folder;

  private Started solving(String options, Object... more) throws IOException {
    return new Started(
        folder,
        Product.process(Product.LAUNCHER, Product.words("solve --time 1h " + options, more)));
  }

  private static long verified(Path solution) {
    return Long.parseLong(
        Product.succeeding(Product.bco("verify", Product.CITIES, solution))
            .out()
            .replaceAll("\\D", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "INT, --ranks 2, 130",
    "INT, " + MPI + "--strategy dbco, 130",
    "TERM, " + MPI + "--strategy cbco-fixed, 143"
  })
  void aSignalLeavesTheBestSolutionMarkedAsInterrupted(String signal, String layout, int status)
      throws IOException, InterruptedException {
    Path output = folder.resolve("best.tour");
    try (Started run = solving(layout + " --json --runs 5", Product.CITIES, "--output", output)) {
      run.await("a first solution", () -> Files.exists(output));
      if (signal.equals("INT")) {
        run.pressCtrlC();
      } else {
        run.signal(signal);
      }
      Finished finished = run.finish();
      assertThat(finished.status()).as("%s", finished).isEqualTo(status);
      assertThat(finished.err().lines().filter(line -> !line.contains("warning")))
          .containsExactly("bco: interrupted; the result is the best found until then");
      assertThat(Product.records(finished.out()))
          .singleElement()
          .satisfies(
              record -> {
                assertThat(record.get("stop_reason").asText()).isEqualTo("interrupted");
                assertThat(record.get("objective").asLong()).isEqualTo(verified(output));
              });
      assertThat(output).content().contains("interrupted");
    }
  }

  @ParameterizedTest
  @CsvSource({"blackboard, 0", "ring, 2"})
  void aKilledRankEndsTheJobAndANewRunGoesOn(String strategy, int rank)
      throws IOException, InterruptedException {
    Path output = folder.resolve("best.json");
    try (Started run =
        solving(MPI + "--strategy " + strategy, Product.CITIES, "--output", output)) {
      run.await("a first solution", () -> Files.exists(output));
      run.signalRank("KILL", rank);
      Finished finished = run.finish();
      assertThat(finished.status()).isEqualTo(1);
      assertThat(finished.err())
          .containsPattern("bco: rank " + rank + " on \\S+ was killed by signal 9");
    }
    long saved = verified(output);
    JsonNode next =
        Product.solve(
            "--algorithm bcoc --iterations 1",
            Product.CITIES,
            "--initial",
            output,
            "--output",
            output);
    assertThat(next.get("initial_objective").asLong()).isEqualTo(saved);
    assertThat(verified(output)).isEqualTo(saved);
  }

  @Test
  void noRankOutlivesAKilledLauncher() throws IOException, InterruptedException {
    Path output = folder.resolve("best.tour");
    try (Started run = solving("--transport mpi --ranks 2", Product.CITIES, "--output", output)) {
      run.await("a first solution", () -> Files.exists(output));
      run.signal("KILL");
      run.finish();
    }
    assertThat(verified(output)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"0, exception, IllegalStateException: sabotage", "1, memory, OutOfMemoryError"})
  void aFailingRankIsNamed(int rank, String fault, String cause)
      throws IOException, InterruptedException {
    Path output = folder.resolve("best.txt");
    Path instance = Files.writeString(folder.resolve("plot"), rank + " " + fault + " " + output);
    ProcessBuilder command =
        Product.process(
            Product.LAUNCHER,
            Product.words(
                "solve --time 1h --transport mpi --ranks 2 --plugin",
                Saboteur.jarIn(folder),
                instance,
                "--output",
                output));
    command.environment().put("BCO_JAVA_OPTS", "-Xmx64m");
    try (Started run = new Started(folder, command)) {
      run.await("a first solution", () -> Files.exists(output));
      Finished finished = run.finish();
      assertThat(finished.status()).isEqualTo(1);
      assertThat(finished.err()).contains("bco: rank " + rank + " failed: java.lang." + cause);
    }
    assertThat(output)
        .content()
        .startsWith("# bco solution 1 sum")
        .contains("interrupted")
        .hasLineCount(11);
  }

  @Test
  void aBlackboardSurvivesKillNineAtAnyMoment() throws IOException, InterruptedException {
    Path board = folder.resolve("board");
    String options = "--strategy blackboard --ranks 2 --algorithm bcoc";
    long best =
        Product.solve(options + " --iterations 1", Product.CITIES, "--blackboard", board)
            .get("objective")
            .asLong();
    // While it opens its copy, as the new file takes the name, and while it posts.
    for (int moment = 0; moment < 3; moment++) {
      Object before = Files.getAttribute(board, "unix:ino");
      try (Started run =
          solving("--strategy blackboard --ranks 2", Product.CITIES, "--blackboard", board)) {
        boolean early = moment == 0;
        run.await(
            "the board to be opened",
            () ->
                (early && Files.exists(folder.resolve(".board.opening")))
                    || !before.equals(inodeOf(board)));
        if (moment == 2) {
          run.awaitSomeWork();
        }
        run.signal("KILL");
        run.finish();
      }
      JsonNode next =
          Product.solve(options + " --iterations 1", Product.CITIES, "--blackboard", board);
      assertThat(next.get("initial_objective").asLong()).isLessThanOrEqualTo(best);
      best = next.get("objective").asLong();
    }
  }

  private static Object inodeOf(Path file) {
    try {
      return Files.getAttribute(file, "unix:ino");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aFinishedRunIsNotReplacedByWhatARankOfferedOnTheWay() {
    RunSettings settings =
        Scenarios.settings(
            Product.SMALL + "|algorithm=bcoc iterations=1", TransportKind.THREADS, 1);
    Incumbent better = new Incumbent(100);
    better.offer(800, Bco.on(Path.of(Product.SMALL)).iterations(1000).run().solution());
    Path output = folder.resolve("best.csv");
    try (Solver solver = new Solver(null, Oversight.none());
        BestFile file = new BestFile(output, settings, warning -> {})) {
      file.offer(better);
      file.save(solver.run(settings, 1).orElseThrow());
    }
    assertThat(output).content().doesNotContain("interrupted").doesNotContain("makespan 800");
  }

  @Test
  void aWriteThatFailsLosesNeitherTheOldResultNorTheNew() throws IOException {
    Path output = Files.writeString(folder.resolve("best.tour"), "the old result");
    // The limit on file size stands in for a full disk, and the pipe is not subject to it.
    Finished finished =
        Product.run(
            Product.process(
                "bash",
                "-c",
                "set -o pipefail; (ulimit -f 1; exec \"$@\") | cat",
                "-",
                Product.LAUNCHER,
                Product.words("solve --iterations 1", Product.CITIES, "--output", output)));
    assertThat(finished.status()).isEqualTo(1);
    assertThat(finished.err()).contains("cannot write " + output + ": file too large");
    assertThat(output).hasContent("the old result");
    assertThat(folder.toFile().list()).containsExactly("best.tour");
    assertThat(Product.records(finished.out()).get(0).get("solution")).hasSize(1000);
    assertThat(Product.bco("solve --iterations 1", Product.CITIES, "--output", "/dev/full").err())
        .contains("no space left on device");
  }

  @ParameterizedTest
  @ValueSource(strings = {"threads", "mpi"})
  void anInterruptedStudyRunDoesNotCount(String transport)
      throws IOException, InterruptedException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "instances = ['"
                + Product.CITIES
                + "']|baselines = false|[grid]|ranks = 2|transport = '"
                + transport
                + "'|time = ['1ms', '1h']");
    try (Started run = new Started(folder, Product.process(study.command("run")))) {
      run.await("the short run", () -> !study.records().isEmpty());
      run.awaitSomeWork();
      run.pressCtrlC();
      assertThat(run.finish().err()).contains("bco: interrupted");
    }
    assertThat(study.records()).hasSize(1);
    assertThat(study.bco("status").out()).containsPattern("done +1\n").contains("interrupted");
    Path aside = Folders.list(study.out().resolve("interrupted"), ".json").get(0);
    assertThat(verified(aside)).isPositive();
    Files.copy(aside, study.out().resolve("copied.jsonl"));
    Product.succeeding(Product.bco("report", study.out()));
    assertThat(study.out().resolve("report.html"))
        .content()
        .contains("Left out: 1 interrupted run");
  }

  @Test
  void twoCommandsAtOnceRecordEachRunOnce() throws IOException, InterruptedException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "instances = ['a.txt']|runs = 200|[grid]|transport = 'simulated'|algorithm = 'bcoc'|iterations = 5");
    try (Started first = new Started(folder, Product.process(study.command("run")));
        Started second = new Started(folder, Product.process(study.command("run")))) {
      assertThat(List.of(first.finish(), second.finish()))
          .anyMatch(Finished::succeeded)
          .allMatch(
              finished ->
                  finished.succeeded() || finished.err().contains("another bco is running"));
    }
    study.assertEachRunRecordedOnce();
  }
}
