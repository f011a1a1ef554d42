package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrozenRankTest {
  private static final String PATIENCE = "BCO_SILENCE=5s";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"OFFICIAL, cbco-fixed, 2", "MPICH, ring, 0"})
  void aFrozenRankIsNamedAndTheBestSolutionPrinted(SiteMpi mpi, String strategy, int rank)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        Product.process(
            Checkout.LAUNCHER,
            Checkout.words(
                "solve --json --time 1h --runs 1 --transport mpi --ranks 3 --strategy " + strategy,
                Checkout.CITIES));
    try (Started run = new Started(folder, Product.with(mpi.chosenFor(command), PATIENCE))) {
      run.awaitSearchOf(3);
      run.signalRank("STOP", rank);
      ProcessResult finished = run.finish();
      assertThat(finished.status()).isEqualTo(1);
      assertThat(finished.err())
          .containsPattern("bco: rank " + rank + "( on \\S+)? has been silent")
          .containsOnlyOnce("silent");
      Path record =
          Files.writeString(
              folder.resolve("best.json"), finished.out().lines().findFirst().orElseThrow());
      assertThat(record).content().contains("\"stop_reason\":\"interrupted\"");
      InProcess.succeeding(InProcess.bco("verify", Checkout.CITIES, record));
    }
  }

  @Test
  void aRankWhoseMoveOutlastsThePatienceIsLeftAlone() throws IOException {
    Path trigger = Files.createFile(folder.resolve("trigger"));
    Path instance = Files.writeString(folder.resolve("plot"), "1 slow " + trigger);
    JsonNode record =
        Product.recordOf(
            Product.with(
                Product.process(
                    Checkout.LAUNCHER,
                    Checkout.words(
                        "solve --json --iterations 9 --strategy cbco-fixed --transport mpi --ranks 2 --plugin",
                        Saboteur.jarIn(folder),
                        instance)),
                PATIENCE));
    assertThat(record.get("seconds").asDouble()).isGreaterThan(5);
  }
}
