package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.input.RunOption;
import bco.solver.input.Variants;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A proof that one rank completes during the search must end every rank, and reach the record. */
class ProofTest {
  /** Too irregular for the bounds that come before the search. */
  private static final String INSTANCE =
      "5 16  9731 9210 8113 7714 7345 6512 6021 5877 5103 4721 4013 3356 2999 2503 2111 1762";

  private static Stream<String> parallelStrategies() {
    return Variants.BUILT_IN.namesFor(RunOption.STRATEGY).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("parallelStrategies")
  void aProofEndsEveryStrategy(String strategy, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), INSTANCE);
    JsonNode sequential = InProcess.solve("--iterations 1e9", file);
    assertThat(sequential.get("bound").asLong())
        .isGreaterThan(
            InProcess.solve("--algorithm bcoc --iterations 1", file).get("bound").asLong());
    for (String transport : List.of("threads", "simulated")) {
      JsonNode record =
          InProcess.solve(
              "--iterations 1e9 --ranks 3 --transport " + transport + " --strategy " + strategy,
              file);
      assertThat(record.get("stop_reason").asText()).isEqualTo("optimal");
      assertThat(record.get("bound")).isEqualTo(sequential.get("objective"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dbco", "bbco", "mbco", "cbco-fixed", "cbco-scaled"})
  void synchronousRanksThatRaceToTheOptimumAlwaysGiveTheSameSchedule(
      String strategy, @TempDir Path folder) {
    Path file = folder.resolve("a.txt");
    InProcess.succeeding(
        InProcess.bco("generate pcmax --tasks 90 --machines 30 --optimum 1000 --output", file));
    String options = "--iterations 1e6 --ranks 3 --strategy " + strategy;
    JsonNode expected = InProcess.solve(options + " --transport simulated", file);
    assertThat(expected.get("optimal").asBoolean()).isTrue();
    for (int repeat = 0; repeat < 5; repeat++) {
      assertThat(InProcess.solve(options, file).get("solution"))
          .isEqualTo(expected.get("solution"));
    }
  }
}
