package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import bco.solver.input.RunOption;
import bco.solver.input.Variants;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SatAcrossRanksTest {
  private static final String PLANTED =
      Checkout.ROOT.resolve("instances/planted300_3sat.cnf").toString();
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource
  void aModelEndsEveryRankOfEveryStrategy(TransportKind transport) throws IOException {
    List<String> scenarios =
        Variants.BUILT_IN.namesFor(RunOption.STRATEGY).stream()
            .skip(1)
            .map(strategy -> PLANTED + "|time=10h strategy=" + strategy)
            .toList();
    List<JsonNode> records =
        ScenariosUnderMpi.on(transport, SiteMpi.OFFICIAL, 3, scenarios, folder);
    assertThat(records)
        .hasSize(9)
        .allMatch(
            record ->
                record.get("verdict").asText().equals("satisfiable")
                    && record.get("optimal").asBoolean());
    Path file =
        Files.write(
            folder.resolve("records.json"), records.stream().map(JsonNode::toString).toList());
    assertThat(InProcess.bco("verify", PLANTED, file).out())
        .isEqualTo("valid: false clauses 0, satisfiable\n".repeat(9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--competition", "--competition=true"})
  void theCompetitionsLinesAndStatusSurviveMpi(String flag) throws IOException {
    ProcessResult finished =
        Product.run(
            Product.process(
                Checkout.LAUNCHER,
                "solve",
                PLANTED,
                Checkout.words(flag + " --time 1h --transport mpi --ranks 2")));
    assertThat(finished.status()).as("%s", finished).isEqualTo(10);
    assertThat(finished.out().lines())
        .allMatch(line -> line.matches("[csv] .*"))
        .containsOnlyOnce("s SATISFIABLE");
    InProcess.succeeding(
        InProcess.bco(
            "verify", PLANTED, Files.writeString(folder.resolve("answer"), finished.out())));
  }
}
