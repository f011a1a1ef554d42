package bco.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.solver.input.RunOption;
import bco.solver.input.Variants;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tutorial's knapsack, which maximises a real value, through the whole product. */
class PluginTest {
  @TempDir Path folder;

  private static List<String> strategies() {
    return Variants.BUILT_IN.namesFor(RunOption.STRATEGY);
  }

  private static ProcessResult withPlugin(String command, Object... more) {
    return InProcess.bco(
        command,
        Stream.concat(
                Stream.of("--plugin", Tutorial.KNAPSACK.jar(), Tutorial.items()),
                Arrays.stream(more))
            .toArray());
  }

  @Test
  void theExampleIsShortAndKeepsTheContract() throws IOException {
    assertThat(Files.readAllLines(Tutorial.KNAPSACK.file("src/main/java/example/Knapsack.java")))
        .hasSizeLessThan(100);
    ProcessResult checked = InProcess.succeeding(withPlugin("check"));
    assertThat(checked.out().lines()).hasSize(5).allMatch(line -> line.startsWith("ok"));
    assertThat(checked.err()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void everyStrategyFindsTheOptimum(String strategy) {
    for (String transport : List.of("threads", "simulated")) {
      JsonNode record =
          Checkout.records(
                  InProcess.succeeding(
                          withPlugin(
                              "solve --json --iterations 200 --transport "
                                  + transport
                                  + " --strategy "
                                  + strategy
                                  + " --ranks "
                                  + (strategy.equals("sequential") ? 1 : 3)))
                      .out())
              .get(0);
      assertThat(record.get("objective").asText()).isEqualTo(Tutorial.OPTIMUM);
      assertThat(record.get("sense").asText()).isEqualTo("max");
      assertThat(record.get("bound").isNull()).isTrue();
      assertThat(record.get("trace").valueStream().map(step -> step.get(2).asDouble()).toList())
          .isSorted();
    }
  }

  @Test
  void runsUnderMpiAndItsSolutionVerifies() throws IOException {
    Path solution = folder.resolve("best.txt");
    ProcessResult run =
        Product.run(
            Product.process(
                Checkout.LAUNCHER,
                Checkout.words(
                    "solve --transport mpi --ranks 2 --target " + Tutorial.OPTIMUM + " --plugin",
                    Tutorial.KNAPSACK.jar(),
                    Tutorial.items(),
                    "--output",
                    solution)));
    assertThat(InProcess.succeeding(run).out())
        .contains("profit " + Tutorial.OPTIMUM, "(target)", "(mpi)");
    assertThat(withPlugin("verify", solution).out())
        .isEqualTo("valid: profit " + Tutorial.OPTIMUM + "\n");
    assertThat(withPlugin("verify --capacity 25", solution).err())
        .contains("the load 26 is too high");
    Files.writeString(solution, Files.readString(solution).replace(Tutorial.OPTIMUM, "51.76"));
    assertThat(withPlugin("verify", solution).err())
        .contains("claims profit 51.76, but it is 51.75");
  }

  @Test
  void aStudyRanksTheHigherProfitFirst() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "plugins = ['"
                + Tutorial.KNAPSACK.jar()
                + "']|instances = [{path = '"
                + Tutorial.items()
                + "', optimum = 51.75}]|runs = 8|[grid]|transport = 'simulated'|max-moves = [2, 5000]|bees = [1, 2]|target = 'optimum - 0.1%'");
    InProcess.succeeding(InProcess.study(study, "run"));
    List<String> rows = Files.readAllLines(study.out().resolve("tables/cells.csv"));
    assertThat(rows.get(1)).contains("max-moves 5000", ",8,51.75,51.75,0,51.75,0,8,");
    assertThat(rows.get(rows.size() - 1)).contains("max-moves 2").doesNotContain(",-");
    assertThat(Files.readString(study.out().resolve("report.html")))
        .contains("51.75", "higher is better", "plugin_sha256");
  }

  @Test
  void saysWhatIsWrongWithAJar() throws IOException {
    Path jar = folder.resolve("other.jar");
    assertThat(InProcess.bco("solve --plugin", jar, Checkout.SMALL).err())
        .contains("other.jar: no such file");
    Files.writeString(jar, "text");
    assertThat(InProcess.bco("solve --plugin", jar, Checkout.SMALL).err())
        .contains("is not a jar file");
    for (String provider : List.of("", "example.Missing")) {
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
        out.putNextEntry(new JarEntry("META-INF/services/bco.kernel.problem.Problem"));
        out.write(provider.getBytes(UTF_8));
      }
      ProcessResult refused = InProcess.bco("solve --plugin", jar, Checkout.SMALL);
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err())
          .contains(provider.isEmpty() ? "has no problem" : "example.Missing not found");
    }
    assertThat(
            InProcess.solve("--problem pcmax --plugin", Tutorial.KNAPSACK.jar(), Checkout.SMALL)
                .get("objective")
                .asLong())
        .isEqualTo(800);
  }
}
