package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.solver.Checkout;
import bco.solver.record.Folders;
import bco.study.process.ProcessResult;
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
import org.junit.jupiter.params.provider.ValueSource;

class SatTest {
  private static final String PLANTED =
      Checkout.ROOT.resolve("instances/planted300_3sat.cnf").toString();

  @TempDir private Path folder;

  private Path unsatisfiable() throws IOException {
    return Files.writeString(
        folder.resolve("no.cnf"), "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
  }

  @Test
  void anUnsolvedFormulaIsUnknown() throws IOException {
    JsonNode record = InProcess.solve("--max-moves 1000", unsatisfiable());
    assertThat(
            List.of(
                    record.get("objective"),
                    record.get("verdict"),
                    record.get("optimal"),
                    record.get("moves"))
                .toString())
        .isEqualTo("[1, \"unknown\", false, 1000]");
    ProcessResult competition =
        InProcess.bco("solve --competition --max-moves 1000", unsatisfiable());
    assertThat(competition.status()).isZero();
    assertThat(competition.out().lines().filter(line -> !line.startsWith("c ")))
        .containsExactly("s UNKNOWN");
    assertThat(
            InProcess.bco(
                    "solve", Files.writeString(folder.resolve("empty.cnf"), "p cnf 1 2\n0\n1 0\n"))
                .out())
        .contains("false clauses 1, unknown");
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
    assertThat(InProcess.solve("--max-moves 1", packed).get("instance_sha256"))
        .isEqualTo(InProcess.solve("--max-moves 1", PLANTED).get("instance_sha256"));
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 500));
    assertThat(InProcess.bco("solve", packed).err())
        .hasLineCount(1)
        .contains("damaged or incomplete");
  }

  @Test
  void everyBenchmarkFormulaIsReadWithoutComplaint() {
    Path data = Checkout.ROOT.resolveSibling("shared").resolve("data");
    assumeTrue(Files.isDirectory(data), "the benchmark data is not beside the checkout");
    assertThat(Folders.list(data.resolve("dimacs"), ""))
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(
                        InProcess.succeeding(InProcess.bco("solve --max-moves 1000", file)).err())
                    .isEmpty());
  }

  @Test
  void theDefaultWalksAsProbSatDoesAndStillTakesAColony() {
    JsonNode plain = InProcess.solve("--algorithm probsat", PLANTED);
    JsonNode standard = InProcess.solve("--loyalty p3 --passes 4", PLANTED);
    assertThat(standard.get("moves")).isEqualTo(plain.get("moves"));
    assertThat(standard.get("solution")).isEqualTo(plain.get("solution"));
    assertThat(InProcess.solve("--bees 3", PLANTED).get("moves")).isNotEqualTo(plain.get("moves"));
  }

  @Test
  void ranksOfTheDefaultKeepTheirOwnWalks() {
    String formula = Checkout.ROOT.resolve("instances/uniform1000_3sat.cnf").toString();
    String ranks = "--transport simulated --move-cost 70ns --ranks 4 --strategy ";
    JsonNode together = InProcess.solve(ranks + "ring --max-moves 200000", formula);
    JsonNode apart = InProcess.solve(ranks + "dbco --max-moves 800000", formula);
    assertThat(together.get("messages").asInt()).isGreaterThan(8);
    assertThat(together.get("objective")).isEqualTo(apart.get("objective"));
    assertThat(together.get("solution")).isEqualTo(apart.get("solution"));
  }
}
