package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.api.Bco;
import bco.cli.InProcess;
import bco.kernel.Incumbent;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import bco.solver.RunSettings;
import bco.solver.Scenarios;
import bco.solver.Solver;
import bco.solver.record.BestFile;
import bco.solver.record.Folders;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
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
        Product.process(Checkout.LAUNCHER, Checkout.words("solve --time 1h " + options, more)));
  }

  private static long verified(Path solution) {
    return Long.parseLong(
        InProcess.succeeding(InProcess.bco("verify", Checkout.CITIES, solution))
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
    try (Started run = solving(layout + " --json --runs 5", Checkout.CITIES, "--output", output)) {
      run.await("a first solution", () -> Files.exists(output));
      if (signal.equals("INT")) {
        run.pressCtrlC();
      } else {
        run.signal(signal);
      }
      ProcessResult finished = run.finish();
      assertThat(finished.status()).as("%s", finished).isEqualTo(status);
      assertThat(finished.err().lines().filter(line -> !line.contains("warning")))
          .containsExactly("bco: interrupted; the result is the best found until then");
      assertThat(Checkout.records(finished.out()))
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
        solving(MPI + "--strategy " + strategy, Checkout.CITIES, "--output", output)) {
      run.await("a first solution", () -> Files.exists(output));
      run.signalRank("KILL", rank);
      ProcessResult finished = run.finish();
      assertThat(finished.status()).isEqualTo(1);
      assertThat(finished.err())
          .containsPattern("bco: rank " + rank + " on \\S+ was killed by signal 9");
    }
    long saved = verified(output);
    JsonNode next =
        InProcess.solve(
            "--algorithm bcoc --iterations 1",
            Checkout.CITIES,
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
    try (Started run = solving("--transport mpi --ranks 2", Checkout.CITIES, "--output", output)) {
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
            Checkout.LAUNCHER,
            Checkout.words(
                "solve --time 1h --transport mpi --ranks 2 --plugin",
                Saboteur.jarIn(folder),
                instance,
                "--output",
                output));
    command.environment().put("BCO_JAVA_OPTS", "-Xmx64m");
    try (Started run = new Started(folder, command)) {
      run.await("a first solution", () -> Files.exists(output));
      ProcessResult finished = run.finish();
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
        InProcess.solve(options + " --iterations 1", Checkout.CITIES, "--blackboard", board)
            .get("objective")
            .asLong();
    // While it opens its copy, as the new file takes the name, and while it posts.
    for (int moment = 0; moment < 3; moment++) {
      Object before = Files.getAttribute(board, "unix:ino");
      try (Started run =
          solving("--strategy blackboard --ranks 2", Checkout.CITIES, "--blackboard", board)) {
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
          InProcess.solve(options + " --iterations 1", Checkout.CITIES, "--blackboard", board);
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
            Checkout.SMALL + "|algorithm=bcoc iterations=1", TransportKind.THREADS, 1);
    Incumbent better = new Incumbent(100);
    better.offer(800, Bco.on(Path.of(Checkout.SMALL)).iterations(1000).run().solution());
    Path output = folder.resolve("best.csv");
    try (Solver solver = new Solver(ProcessGroup.ALONE, RunMonitor.none());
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
    ProcessResult finished =
        Product.run(
            Product.process(
                "bash",
                "-c",
                "set -o pipefail; (ulimit -f 1; exec \"$@\") | cat",
                "-",
                Checkout.LAUNCHER,
                Checkout.words("solve --iterations 1", Checkout.CITIES, "--output", output)));
    assertThat(finished.status()).isEqualTo(1);
    assertThat(finished.err()).contains("cannot write " + output + ": file too large");
    assertThat(output).hasContent("the old result");
    assertThat(folder.toFile().list()).containsExactly("best.tour");
    assertThat(Checkout.records(finished.out()).get(0).get("solution")).hasSize(1000);
    assertThat(
            InProcess.bco("solve --iterations 1", Checkout.CITIES, "--output", "/dev/full").err())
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
                + Checkout.CITIES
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
    assertThat(InProcess.study(study, "status").out())
        .containsPattern("done +1\n")
        .contains("interrupted");
    Path aside = Folders.list(study.out().resolve("interrupted"), ".json").get(0);
    assertThat(verified(aside)).isPositive();
    Files.copy(aside, study.out().resolve("copied.jsonl"));
    InProcess.succeeding(InProcess.bco("report", study.out()));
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
          .anyMatch(ProcessResult::succeeded)
          .allMatch(
              finished ->
                  finished.succeeded() || finished.err().contains("another bco is running"));
    }
    study.assertEachRunRecordedOnce();
  }
}
