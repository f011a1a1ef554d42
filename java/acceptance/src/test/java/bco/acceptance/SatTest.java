package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.kernel.problem.Words;
import bco.parallel.Strategy;
import bco.study.process.Finished;
import bco.study.record.Folders;
import bco.study.run.TransportKind;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SatTest {
  private static final String PLANTED =
      Product.ROOT.resolve("instances/planted300_3sat.cnf").toString();

  @TempDir private Path folder;

  private Path unsatisfiable() throws IOException {
    return Files.writeString(
        folder.resolve("no.cnf"), "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
  }

  @ParameterizedTest
  @EnumSource
  void aModelEndsEveryRankOfEveryStrategy(TransportKind transport) throws IOException {
    List<String> scenarios =
        Arrays.stream(Strategy.values())
            .skip(1)
            .map(strategy -> PLANTED + "|time=10h strategy=" + Words.label(strategy))
            .toList();
    List<JsonNode> records = Scenarios.on(transport, 3, scenarios, folder);
    assertThat(records)
        .hasSize(7)
        .allMatch(
            record ->
                record.get("verdict").asText().equals("satisfiable")
                    && record.get("optimal").asBoolean());
    Path file =
        Files.write(
            folder.resolve("records.json"), records.stream().map(JsonNode::toString).toList());
    assertThat(Product.bco("verify", PLANTED, file).out())
        .isEqualTo("valid: false clauses 0, satisfiable\n".repeat(7));
  }

  @Test
  void anUnsolvedFormulaIsUnknown() throws IOException {
    JsonNode record = Product.solve("--max-moves 1000", unsatisfiable());
    assertThat(
            List.of(
                    record.get("objective"),
                    record.get("verdict"),
                    record.get("optimal"),
                    record.get("moves"))
                .toString())
        .isEqualTo("[1, \"unknown\", false, 1000]");
    Finished competition = Product.bco("solve --competition --max-moves 1000", unsatisfiable());
    assertThat(competition.status()).isZero();
    assertThat(competition.out().lines().filter(line -> !line.startsWith("c ")))
        .containsExactly("s UNKNOWN");
    assertThat(
            Product.bco(
                    "solve", Files.writeString(folder.resolve("empty.cnf"), "p cnf 1 2\n0\n1 0\n"))
                .out())
        .contains("false clauses 1, unknown");
  }

  @Test
  void theCompetitionsLinesAndStatusSurviveMpi() throws IOException {
    Finished finished =
        Product.run(
            Product.process(
                Product.LAUNCHER,
                "solve",
                PLANTED,
                Product.words("--competition --time 1h --transport mpi --ranks 2")));
    assertThat(finished.status()).as("%s", finished).isEqualTo(10);
    assertThat(finished.out().lines())
        .allMatch(line -> line.matches("[csv] .*"))
        .containsOnlyOnce("s SATISFIABLE");
    Product.succeeding(
        Product.bco(
            "verify", PLANTED, Files.writeString(folder.resolve("answer"), finished.out())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void compressedFilesReadLikeTheirContent(String format) throws IOException {
    Path packed = folder.resolve("formula");
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(format, Files.newOutputStream(packed))) {
      Files.copy(Path.of(PLANTED), out);
    }
    assertThat(Product.solve("--max-moves 1", packed).get("instance_sha256"))
        .isEqualTo(Product.solve("--max-moves 1", PLANTED).get("instance_sha256"));
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 500));
    assertThat(Product.bco("solve", packed).err())
        .hasLineCount(1)
        .contains("damaged or incomplete");
  }

  @Test
  void everyBenchmarkFormulaIsReadWithoutComplaint() {
    Path data = Product.ROOT.resolveSibling("shared").resolve("data");
    assumeTrue(Files.isDirectory(data), "the benchmark data is not beside the checkout");
    assertThat(Folders.list(data.resolve("dimacs"), ""))
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(Product.succeeding(Product.bco("solve --max-moves 1000", file)).err())
                    .isEmpty());
  }
}
