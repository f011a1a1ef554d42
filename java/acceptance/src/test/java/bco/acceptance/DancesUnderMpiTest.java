package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DancesUnderMpiTest {
  @Test
  void dancesTravelOverEveryTopologyAndASynchronousRunRepeats(@TempDir Path folder)
      throws IOException {
    List<String> scenarios =
        Stream.of("cbco-scaled", "ring", "blackboard")
            .map(strategy -> Checkout.CITIES + "|max-moves=2000 strategy=" + strategy)
            .toList();
    List<JsonNode> tours = new ArrayList<>();
    for (TransportKind transport : TransportKind.values()) {
      List<JsonNode> records = ScenariosUnderMpi.on(transport, SiteMpi.MPICH, 3, scenarios, folder);

      assertThat(records.stream().flatMap(record -> record.get("rank_details").valueStream()))
          .hasSize(9)
          .allMatch(
              rank ->
                  rank.get("sent")
                      .valueStream()
                      .anyMatch(
                          sent ->
                              sent.get("lane").asText().equals("dance")
                                  && sent.get("solutions").asInt() > 0));
      tours.add(records.get(0).get("solution"));
    }
    assertThat(tours).containsOnly(tours.get(0));
  }
}
