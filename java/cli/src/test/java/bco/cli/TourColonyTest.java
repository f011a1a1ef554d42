package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tours under a fixed cost of a move, at which a seed decides every result. */
@Tag("slow")
class TourColonyTest {
  private static final String SIMULATED = "--transport simulated --move-cost 50us ";

  @TempDir private static Path folder;
  private static Path cities;

  @BeforeAll
  static void makeCities() {
    cities = folder.resolve("cities.tsp");
    InProcess.succeeding(
        InProcess.bco("generate tsp --kind uniform --cities 2000 --output", cities));
  }

  private static long length(String options) {
    return InProcess.solve(SIMULATED + options, cities).get("objective").asLong();
  }

  @Test
  void ranksThatShareBeatIndependentOnesAndOneRankWithHalfTheirWork() {
    long rival = Math.min(length("--ranks 8 --time 150ms --strategy bbco"), length("--time 600ms"));

    for (String strategy : List.of("ring", "blackboard", "cbco-scaled")) {
      assertThat(length("--ranks 8 --time 150ms --strategy " + strategy))
          .as(strategy)
          .isLessThan(rival);
    }
  }

  @Test
  void theColonyBeatsOneBee() {
    assertThat(length("--time 1s")).isLessThan(length("--time 1s --bees 1"));
  }

  @Test
  void theColonyFitsItsLimitUnlessItsSizeIsGiven() {
    List<JsonNode> runs =
        Stream.of("--time 20ms", "--time 600ms", "--time 600ms --bees 60")
            .map(options -> InProcess.solve(SIMULATED + options, cities))
            .toList();

    assertThat(runs)
        .extracting(run -> run.at("/parameters/bees").asText())
        .containsExactly("varied", "varied", "60");
    assertThat(runs)
        .extracting(run -> run.at("/rank_details/0/bees").asInt())
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(1)
        .endsWith(60);
  }

  @Test
  void aStartingTourIsImprovedOnAnyLayout() {
    Path start = folder.resolve("start.tour");
    long before =
        InProcess.solve(SIMULATED + "--time 200ms", cities, "--output", start)
            .get("objective")
            .asLong();

    for (String layout : List.of("--bees 1", "--bees 9", "--ranks 3 --strategy blackboard")) {
      assertThat(
              InProcess.solve(
                      SIMULATED + "--time 200ms --seed 2 " + layout, cities, "--initial", start)
                  .get("objective")
                  .asLong())
          .as(layout)
          .isLessThan(before);
    }
  }
}
