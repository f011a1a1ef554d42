package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.study.process.Finished;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real jobs on the throwaway cluster. */
class SlurmTest {
  private static TestCluster cluster;

  @TempDir private Path folder;

  @BeforeAll
  static void startCluster(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path state)
      throws IOException {
    cluster = new TestCluster(state);
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpirun", "srun"})
  void theJobScriptSolvesAcrossBothNodes(String launcher) throws IOException {
    Path result = folder.resolve("result.json");
    Path log = folder.resolve("log");
    String options = "--algorithm bcoc --strategy cbco-fixed --iterations 200";
    Finished job =
        cluster.run(
            Product.words(
                "sbatch --wait --parsable --nodes=2 --ntasks-per-node=2 --export=ALL,BCO_LAUNCHER="
                    + launcher),
            "--output=" + log,
            "slurm/solve.sbatch",
            Product.SMALL,
            Product.words(options),
            "--output",
            result);
    assertThat(job.status()).as("%s %s", job, Files.readString(log)).isZero();

    JsonNode record = Product.records(Files.readString(result)).get(0);
    assertThat(record.get("rank_details").findValuesAsText("slurm_node"))
        .containsExactly("node1", "node1", "node2", "node2");
    assertThat(record.at("/provenance/slurm_job_id").asText()).isEqualTo(job.out().strip());
    assertThat(record.get("solution"))
        .isEqualTo(Product.solve(options + " --ranks 4", Product.SMALL).get("solution"));
    assertThat(log).content().containsOnlyOnce("makespan " + record.get("objective"));
    Product.succeeding(Product.bco("verify", Product.SMALL, result));
  }

  @Test
  void doctorUsesEveryPart() {
    Finished doctor =
        Product.succeeding(
            Product.run(cluster.process(Product.LAUNCHER, "doctor").directory(folder.toFile())));
    assertThat(doctor.out().lines()).hasSize(4).allMatch(line -> line.startsWith("ok "));
    assertThat(folder).isEmptyDirectory();
  }
}
