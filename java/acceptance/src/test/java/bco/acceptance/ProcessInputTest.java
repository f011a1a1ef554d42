package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that only a real process can show. */
class ProcessInputTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(names = {"OFFICIAL", "MPICH"})
  void compressedStandardInputReachesMpiRanks(SiteMpi mpi) throws IOException {
    Path big = folder.resolve("big.txt");
    InProcess.succeeding(
        InProcess.bco("generate pcmax --tasks 200000 --machines 50 --optimum 1e13 --output", big));
    ProcessResult run =
        Product.run(
            mpi.chosenFor(
                    Product.process(
                        "bash",
                        "-c",
                        "gzip <\"$1\" | \"$2\" solve - --transport mpi --ranks 2 --iterations 1 --json",
                        "-",
                        big,
                        Checkout.LAUNCHER))
                .directory(folder.toFile()));
    assertThat(folder.toFile().list()).containsExactly("big.txt");
    JsonNode record = Checkout.records(InProcess.succeeding(run).out()).get(0);
    assertThat(record.get("instance").asText()).isEqualTo("stdin");
    assertThat(record.get("instance_sha256"))
        .isEqualTo(InProcess.solve("--iterations 1", big).get("instance_sha256"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 2000000000 5",
        "2 50000000 5",
        "p cnf 3 200000000 1 0",
        "DIMENSION:10000|EDGE_WEIGHT_TYPE:EXPLICIT|EDGE_WEIGHT_FORMAT:FULL_MATRIX|EDGE_WEIGHT_SECTION|1"
      })
  void aFalseHeaderIsRefusedInASmallHeap(String text) throws IOException {
    ProcessBuilder command =
        Product.process(
            Checkout.LAUNCHER,
            "solve",
            Files.writeString(folder.resolve("f"), text.replace('|', '\n')));
    command.environment().put("BCO_JAVA_OPTS", "-Xmx24m");
    ProcessResult refused = Product.run(command);
    assertThat(refused.status()).as("%s", refused).isEqualTo(2);
    assertThat(refused.err()).containsPattern("f:\\d: expected");
  }
}
