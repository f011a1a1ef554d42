package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.cli.InProcess;
import bco.parallel.measure.Host;
import bco.solver.Checkout;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where ranks are bound, and what records say when they lose their cores. */
class CoresTest {
  private static final String LAST_CPU = Host.current().cpus().replaceFirst(".*[,-]", "");

  @TempDir private Path folder;

  private static ProcessBuilder onTheLastCpu(String options) {
    return Product.process(
        "taskset",
        "-c",
        LAST_CPU,
        Checkout.LAUNCHER,
        Checkout.words("solve --json " + options, Checkout.CITIES));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void ranksStayInsideTheCpusGiven(int ranks) {
    assertThat(
            Product.recordOf(onTheLastCpu("--iterations 1 --transport mpi --ranks " + ranks))
                .get("rank_details")
                .findValuesAsText("cpus"))
        .hasSize(ranks)
        .containsOnly(LAST_CPU);
  }

  @Test
  void twoJobsAreNeverBoundToOneCore() {
    assumeTrue(Host.current().coreCount() > 1, "one core cannot show a binding");
    // Each starts unbound while those before it live, until there is one more than there are cores.
    String job =
        "awk '/Cpus_allowed_list/ { print $2 }' /proc/self/status; (($1 == 0)) || taskset -c \"$2\" \"$3\" bash -c \"$0\" \"$0\" $(($1 - 1)) \"$2\" \"$3\"; true";
    Path pin = Checkout.ROOT.resolve("java/pin-to-core");
    List<String> bindings = new ArrayList<>();
    // The other tests' ranks may hold every core for a while.
    Checkout.await(
        "a free core",
        () -> {
          bindings.clear();
          bindings.addAll(
              InProcess.succeeding(
                      Product.run(
                          Product.process(
                              pin,
                              "bash",
                              "-c",
                              job,
                              job,
                              Host.current().coreCount(),
                              Host.current().cpus(),
                              pin)))
                  .out()
                  .lines()
                  .toList());
          return !bindings.get(0).equals(Host.current().cpus());
        });
    assertThat(bindings)
        .contains(Host.current().cpus())
        .filteredOn(cpus -> !cpus.equals(Host.current().cpus()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aRunThatSharesItsCoreWithAnotherJobIsMarked() throws IOException {
    try (Started rival =
        new Started(
            folder,
            Product.process("taskset", "-c", LAST_CPU, "bash", "-c", "while :; do :; done"))) {
      rival.awaitSomeWork();
      JsonNode record = Product.recordOf(onTheLastCpu("--time 2s --transport mpi --ranks 1"));
      assertThat(record.get("oversubscribed").asBoolean()).isTrue();
      assertThat(record.get("lost_core_share").asDouble()).isGreaterThan(0.2);
    }
  }
}
