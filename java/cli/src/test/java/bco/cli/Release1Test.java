package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.problem.Fingerprint;
import bco.report.data.CellData;
import bco.report.data.Results;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** What release 1 wrote still opens, and what was written against it still runs. */
class Release1Test {
  private static final Path STORED = Checkout.ROOT.resolve("java/cli/src/test/resources/release-1");

  @TempDir private Path folder;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(STORED.relativize(file)));
      }
    }
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private String succeeding(String command, Object... more) {
    ProcessResult result = InProcess.succeeding(InProcess.bco(command, more));
    return result.out() + result.err();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1/pinned.tsv", delimiter = '\t', numLinesToSkip = 1)
  void theDissertationsAlgorithmsKeepTheirResults(
      String instance, String options, String cellId, String objective, String solution) {
    JsonNode record = InProcess.solve(options, file(instance));

    assertThat(record.get("objective").asText()).isEqualTo(objective);
    assertThat(Fingerprint.ofText(record.get("solution").toString()).hex()).startsWith(solution);
    assertThat(record.get("cell_id").asText()).isEqualTo(cellId);
  }

  @ParameterizedTest
  @CsvSource({
    "tasks.txt, schedule.csv, 6751",
    "formula.cnf, assignment.txt, 9",
    "cities.tsp, cities.tour, 5873464",
    "network.pmed, centers.txt, 226"
  })
  void solutionsVerifyAndStartASearch(String instance, String solution, long value) {
    assertThat(succeeding("verify", file(instance), file(solution)))
        .containsPattern("valid: [a-z ]+ " + value + "\\b");
    assertThat(
            InProcess.solve("--iterations 1", file(instance), "--initial", file(solution))
                .get("initial_objective")
                .asLong())
        .isEqualTo(value);
  }

  @Test
  void recordsVerifyAndTodaysHaveAllTheirFields() throws IOException {
    assertThat(succeeding("verify", file("tasks.txt"), file("records.jsonl"))).hasLineCount(4);
    JsonNode stored = Checkout.records(Files.readString(file("records.jsonl"))).get(3);
    JsonNode today =
        InProcess.solve(
            "--algorithm bcoc --iterations 10",
            file("tasks.txt"),
            "--initial",
            file("schedule.csv"));

    assertThat(fieldsOf(today, "")).containsAll(fieldsOf(stored, "").toList());
  }

  private static Stream<String> fieldsOf(JsonNode node, String path) {
    return node.isArray()
        ? node.valueStream().limit(1).flatMap(first -> fieldsOf(first, path))
        : Stream.concat(
            Stream.of(path),
            node.propertyStream()
                .flatMap(field -> fieldsOf(field.getValue(), path + "/" + field.getKey())));
  }

  @Test
  void aReportPoolsLearningZeroWithTheDefaultAndKeepsAWarmStartApart() throws IOException {
    Files.writeString(
        file("today.jsonl"),
        succeeding("solve --json --algorithm bcoc --iterations 10 --seed 4", file("tasks.txt")));

    assertThat(Results.read(folder, warning -> {}).cells())
        .extracting(CellData::runs)
        .containsExactlyInAnyOrder(3, 1, 1);
    assertThat(succeeding("report", folder))
        .contains("started from 6751")
        .doesNotContain("Left out");
  }

  @Test
  void theBlackboardOpens() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file("board.gz")))) {
      Files.copy(in, file("board"));
    }

    assertThat(
            InProcess.solve(
                    "--strategy blackboard --ranks 2 --iterations 1",
                    file("tasks.txt"),
                    "--blackboard",
                    file("board"))
                .get("initial_objective")
                .asLong())
        .isEqualTo(5600);
  }

  @Test
  void theStudyReportsAsItIsAndResumes() throws IOException {
    assertThat(succeeding("report", file("study")))
        .contains("it lacks 4 runs")
        .doesNotContain("Left out");

    assertThat(succeeding("study run", file("plan.toml"), "--out", file("study")))
        .contains("plugin of 1 run has changed", "3 done, 5 to do");
    Results results = Results.read(file("study"), warning -> {});
    assertThat(results.missing()).isEmpty();
    assertThat(results.cells()).extracting(CellData::runs).containsExactly(2, 2, 2, 2);
  }

  @Test
  void aTaskThatWasQueuedMakesItsRunsWithAWarning() throws IOException {
    Path task = file("study/jobs/001/simulated-0.json");
    Files.writeString(task, Files.readString(task).replace("/srv/study", folder.toString()));

    assertThat(InProcess.bco("study work", task).err())
        .contains("an earlier release planned these runs");
    assertThat(
            InProcess.bco("study run --dry-run", file("plan.toml"), "--out", file("study")).out())
        .contains("8 done, 0 to do");
  }

  @Test
  void thePluginRuns() {
    Object[] items = {file("items.txt"), "--plugin", file("example.jar")};

    assertThat(succeeding("check", items).lines()).allMatch(line -> line.startsWith("ok"));
    assertThat(InProcess.solve("--iterations 200 --ranks 2", items).get("objective").asText())
        .isEqualTo("51.75");
    assertThat(succeeding("verify", items[0], file("items.solution"), items[1], items[2]))
        .contains("valid: profit 51.75");
  }

  @Test
  @SuppressWarnings("unchecked")
  void theApiProgramGivesWhatItGave() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {file("example.jar").toUri().toURL()})) {
      Function<Path, List<String>> program =
          (Function<Path, List<String>>)
              loader.loadClass("example.Program").getConstructor().newInstance();

      assertThat(program.apply(folder)).isEqualTo(Files.readAllLines(file("program.out")));
    }
  }
}
