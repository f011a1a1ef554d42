package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.parallel.measure.Host;
import bco.solver.Checkout;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher script on MPIs without Java bindings, and on Open MPI 5 if there is one to try. */
class AnyMpiTest {
  private static final String OPTIONS = "--algorithm bcoc --strategy cbco-fixed --iterations 200";

  @TempDir private Path folder;

  private static ProcessBuilder solving(String launcher, String options) {
    return Product.with(
        Product.process(
            Checkout.words(launcher),
            Checkout.LAUNCHER,
            Checkout.words("solve --json " + OPTIONS + " " + options, Checkout.SMALL)),
        "BCO_READY=" + Checkout.ROOT);
  }

  private static JsonNode solvedAsOnThreads(ProcessBuilder command) {
    JsonNode record = Product.recordOf(command);
    assertThat(record.get("solution"))
        .isEqualTo(InProcess.solve(OPTIONS + " --ranks 2", Checkout.SMALL).get("solution"));
    return record;
  }

  @Test
  void anOpenMpiWithoutJavaGetsTheBridgeCompiledOnceAndNotAnothersBindings() throws IOException {
    Path compilations = folder.resolve("compilations");
    Product.script(folder.resolve("a module/bin/mpirun"), "exec /usr/bin/mpirun \"$@\"");
    Product.script(
        folder.resolve("a module/bin/mpicc"),
        "echo >>'" + compilations + "'; exec /usr/bin/mpicc \"$@\"");
    ProcessBuilder command =
        Product.with(
            solving("", "--transport mpi --ranks 2"),
            "PATH=" + folder + "/a module/bin:" + System.getenv("PATH"),
            "XDG_CACHE_HOME=" + folder.resolve("a cache"));
    SiteMpi.BRIDGED.assertRan(solvedAsOnThreads(command));
    solvedAsOnThreads(command);
    assertThat(compilations).content().hasLineCount(1);
    assertThat(folder.resolve("a cache/bco").toFile().list()).hasSize(1);
  }

  @Test
  void ranksThatMpichStartedUseMpich() {
    SiteMpi.MPICH.assertRan(solvedAsOnThreads(solving("mpirun.mpich -n 2", "")));
  }

  @Test
  void theLauncherOfAnotherMpiIsRefused() {
    ProcessResult refused =
        Product.run(SiteMpi.MPICH.chosenFor(solving("mpirun --oversubscribe -n 2", "")));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("started 2 ranks, but MPI joined 1");
  }

  @Test
  void aBrokenCompilerIsNamed() throws IOException {
    Path compiler = Product.script(folder.resolve("mpicc"), "echo no gcc on this node; exit 1");
    assertThat(
            Product.run(
                    Product.with(
                        SiteMpi.BRIDGED.chosenFor(solving("", "--transport mpi")),
                        "BCO_MPICC=" + compiler))
                .err())
        .contains("cannot compile the MPI bridge: no gcc on this node");
  }

  @Test
  void ranksKeepTheJvmsSignalsFromNetworkLibraries() throws IOException {
    Path mpirun = Product.script(folder.resolve("bin/mpirun"), "env");
    assertThat(
            Product.run(Product.with(solving("", "--transport mpi"), "BCO_MPIRUN=" + mpirun)).out())
        .contains("\nIPATH_NO_BACKTRACE=1\n", "\nHFI_NO_BACKTRACE=1\n", "\nUCX_ERROR_SIGNALS=\n");
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = "BCO_TEST_OPENMPI5", matches = ".+")
  @CsvSource({
    "official, BCO_BIND=none",
    "official, OMPI_MCA_hwloc_base_binding_policy=none",
    "bridge, PRTE_MCA_hwloc_default_binding_policy=none"
  })
  void openMpi5RunsAndLeavesRanksUnboundWhenAsked(String binding, String unbound) {
    JsonNode record =
        solvedAsOnThreads(
            Product.with(
                solving("", "--transport mpi --ranks 2"),
                "PATH=" + System.getenv("BCO_TEST_OPENMPI5") + "/bin:" + System.getenv("PATH"),
                "OMPI_MCA_btl=self,sm",
                unbound,
                "BCO_MPI_JAR=" + (binding.equals("bridge") ? "none" : "")));
    assertThat(record.at("/provenance/mpi").asText()).startsWith("Open MPI v5");
    assertThat(record.at("/provenance/mpi_binding").asText()).isEqualTo(binding);
    assertThat(record.get("rank_details").findValuesAsText("cpus"))
        .containsOnly(Host.current().cpus());
  }
}
