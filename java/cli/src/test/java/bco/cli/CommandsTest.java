package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.api.Bco;
import bco.api.Result;
import bco.kernel.Loyalty;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, in this JVM. */
class CommandsTest {
  @TempDir private Path folder;

  private static void assertRefused(ProcessResult finished, String cause) {
    assertThat(finished.status()).as("%s", finished).isEqualTo(2);
    assertThat(finished.out()).isEmpty();
    assertThat(finished.err()).hasLineCount(1).startsWith("bco: ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "--beez 3; did you mean --bees?",
        "--bees; Missing required parameter",
        "--bees 0; --bees must be a whole number from 1",
        "--bees 2 --bees 3; only once",
        "--loyalty p10; --loyalty must be one of p0",
        "--time soon; --time must be a positive duration",
        "--algorithm tabu; --algorithm must be one of",
        "--algorithm slpt-bf --bees 3; --bees has no meaning for --algorithm slpt-bf",
        "--algorithm slpt-es --evaluation max-ev1; --evaluation has no meaning",
        "--algorithm slpt-es --strategy bbco --ranks 2; has none",
        "--iterations 5 --clock cpu; --clock has no meaning without --time",
        "--algorithm bcoc --moves 5; --moves has no meaning for --algorithm bcoc",
        "--target 799; below the lower bound 800",
        "--strategy sequential --ranks 2; one rank",
        "--strategy blackboard --ranks 1; --ranks 2 or more",
        "--strategy cbco-fixed --ranks 2 --stagnation 5; needs --time",
        "--strategy ring --ranks 2 --blackboard b; --blackboard has no meaning",
        "--format p-cmax; expected the header",
        "--output no/such/folder/out.csv; cannot write",
        "--runs 0; --runs must be"
      })
  void badOptionsGetOneLine(String options, String cause) {
    assertRefused(
        InProcess.bco(
            "solve",
            Stream.concat(Stream.of(Checkout.SMALL), Checkout.words(options).stream()).toArray()),
        cause);
  }

  @Test
  void badFilesGetOneLine() throws IOException {
    assertRefused(InProcess.bco("solve", folder.resolve("two\nlines")), "no such file");
    assertRefused(InProcess.bco("solve", folder), "is a directory");
    assertRefused(
        InProcess.bco("solve", Files.writeString(folder.resolve("empty"), "")),
        "found the end of the file");
    assertRefused(
        InProcess.bco("solve", Files.writeString(folder.resolve("prose"), "\nDear reader")),
        "prose:2: expected an instance");
  }

  @Test
  void theInstanceIsNeverOverwritten() throws IOException {
    Path instance = Files.writeString(folder.resolve("a.txt"), "2 2 3 4");
    assertRefused(
        InProcess.bco(
            "solve",
            instance,
            "--output",
            Files.createSymbolicLink(folder.resolve("link"), instance)),
        "would overwrite");
    assertThat(instance).hasContent("2 2 3 4");
  }

  @ParameterizedTest
  @CsvSource({"3 0, 0", "1 3 4 5 6, 15", "5 2 4 9, 9", "2 3 0 0 0, 0", "2 3 0 7 7, 7"})
  void tinyInstancesAreSolved(String text, long optimum) throws IOException {
    Path instance = Files.writeString(folder.resolve("tiny.txt"), text);
    for (String layout :
        List.of(
            "",
            "--algorithm bcoc --passes 500",
            "--strategy ring --ranks 2",
            "--strategy blackboard --ranks 2",
            "--strategy cbco-scaled --ranks 3",
            "--strategy bbco --ranks 3 --bees 2")) {
      JsonNode record = InProcess.solve("--iterations 50 " + layout, instance);
      assertThat(record.get("objective").asLong()).isEqualTo(optimum);
      assertThat(record.get("optimal").asBoolean()).isTrue();
    }
  }

  @Test
  void runsTakeConsecutiveSeedsAndRecordEveryParameter() {
    List<JsonNode> runs =
        Checkout.records(
            InProcess.bco(
                    "solve --algorithm bcoc --json --iterations 20 --seed 7 --runs 2",
                    Checkout.SMALL)
                .out());
    assertThat(runs).extracting(run -> run.get("seed").asInt()).containsExactly(7, 8);
    assertThat(runs.get(1).get("solution"))
        .isEqualTo(
            InProcess.solve("--algorithm bcoc --iterations 20 --seed 8", Checkout.SMALL)
                .get("solution"))
        .isNotEqualTo(runs.get(0).get("solution"));
    assertThat(runs.get(0).get("parameters").toString())
        .isEqualTo(
            "{\"evaluation\":\"min-ev1\",\"bees\":10,\"passes\":10,\"loyalty\":\"p0\",\"recruitment\":\"roulette\",\"iterations\":20}");
    assertThat(runs.get(0).fieldNames())
        .toIterable()
        .contains(
            "format_version",
            "instance",
            "problem",
            "algorithm",
            "strategy",
            "transport",
            "ranks",
            "objective",
            "bound",
            "optimal",
            "seconds",
            "seconds_to_best",
            "iterations",
            "iteration_of_best",
            "moves");
  }

  @ParameterizedTest
  @ValueSource(strings = {"best.csv", "best.json"})
  void verifyAcceptsWhatSolveWroteAndCatchesAFalseClaim(String name) throws IOException {
    Path output = folder.resolve(name);
    long makespan =
        Checkout.records(
                InProcess.bco(
                        "solve --algorithm bcoc --json --iterations 3 --runs 3 --output",
                        output,
                        Checkout.HARD)
                    .out())
            .stream()
            .mapToLong(run -> run.get("objective").asLong())
            .min()
            .orElseThrow();
    assertThat(InProcess.bco("verify", Checkout.HARD, output))
        .isEqualTo(new ProcessResult(0, "valid: makespan " + makespan + "\n", ""));
    Files.writeString(
        output, Files.readString(output).replaceFirst("(makespan |\"objective\":)\\d+", "$1999"));
    assertThat(InProcess.bco("verify", Checkout.HARD, output))
        .isEqualTo(
            new ProcessResult(
                1,
                "",
                "bco: invalid solution: the file claims makespan 999, but it is "
                    + makespan
                    + "\n"));
  }

  @Test
  void shippedInstancesComeFromTheCommandsListedForThem() throws IOException {
    Matcher rows =
        Pattern.compile("\\| `(\\S+)` \\|.*`bco (generate [^`]+)`")
            .matcher(Files.readString(Checkout.ROOT.resolve("instances/README.md")));
    List<String> listed = new ArrayList<>(List.of("README.md"));
    while (rows.find()) {
      listed.add(rows.group(1));
      assertThat(Checkout.ROOT.resolve("instances").resolve(rows.group(1)))
          .hasContent(InProcess.bco(rows.group(2)).out());
    }
    assertThat(Checkout.ROOT.resolve("instances").toFile().list())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void theApiGivesWhatTheCommandGives() {
    List<Double> heard = new ArrayList<>();
    Result result =
        Bco.on(Path.of(Checkout.SMALL))
            .algorithm("bcoc")
            .option("loyalty", Loyalty.P2)
            .iterations(50)
            .seed(4)
            .parallel("cbco-fixed", 2)
            .onProgress(progress -> heard.add(progress.value()))
            .run();
    JsonNode record =
        InProcess.solve(
            "--algorithm bcoc --loyalty p2 --iterations 50 --seed 4 --strategy cbco-fixed --ranks 2",
            Checkout.SMALL);
    assertThat(result.value()).isEqualTo(record.get("objective").asDouble());
    assertThat(result.solution())
        .isEqualTo(record.get("solution").valueStream().mapToInt(JsonNode::asInt).toArray());
    assertThat(Checkout.records(result.json()).get(0).get("cell_id"))
        .isEqualTo(record.get("cell_id"));
    assertThat(heard)
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.value());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"planted60_12.txt", "planted300_3sat.cnf", "uniform200.tsp", "planted300_30.pmed"})
  void ourOwnProblemsKeepTheContract(String file) {
    Path instance = Checkout.ROOT.resolve("instances").resolve(file);
    ProcessResult checked = InProcess.succeeding(InProcess.bco("check", instance));
    assertThat(checked.out().lines()).hasSizeGreaterThanOrEqualTo(10);
    assertThat(checked.err()).isEmpty();
    if (!file.endsWith(".cnf")) {
      assertThat(
              InProcess.succeeding(InProcess.bco("check --learning 0.5", instance)).out().lines())
          .hasSize(10);
    }
  }
}
