package bco.problems.tsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Source;
import bco.problems.Searches;
import bco.problems.tsp.TspProblem;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
  private static final String TRIANGLE =
      "NAME: t|TYPE: TSP|DIMENSION: 3|EDGE_WEIGHT_TYPE: EUC_2D|NODE_COORD_SECTION|7 0 0|8 3 0|9 3 4|";

  private static Instance read(String text) {
    return Searches.read(new TspProblem(), text);
  }

  /** The GEO pair is Zurich and Sydney, by the spherical law of cosines. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1 1, 1",
    "CEIL_2D, 0 0, 1 1, 2",
    "MAN_2D, 0 0, 1.2 -2.4, 4",
    "MAX_2D, 0 0, 1.2 -2.6, 3",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_3D, 0 0 0, 2 3 6, 11",
    "MAX_3D, 0 0 0, 2 3 6, 6",
    "ATT, 0 0, 30 10, 10",
    "ATT, 0 0, 30 11, 11",
    "GEO, 47.22 8.33, -33.52 151.13, 16588"
  })
  void measuresAsTsplibDoes(String type, String from, String to, long distance) {
    assertThat(
            read("DIMENSION: 2|EDGE_WEIGHT_TYPE: "
                    + type
                    + "|NODE_COORD_SECTION|1 "
                    + from
                    + "|2 "
                    + to)
                .check(new int[] {0, 1}))
        .isEqualTo(2 * distance);
  }

  @ParameterizedTest
  @CsvSource({
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 9999 1 9999 2 4 9999 3 5 6 9999"
  })
  void everyMatrixLayoutIsTheSameInstance(String layout, String numbers) {
    String header =
        "DIMENSION : 4|EDGE_WEIGHT_TYPE : EXPLICIT|EDGE_WEIGHT_FORMAT : %s|EDGE_WEIGHT_SECTION|%s|DISPLAY_DATA_SECTION|1 0 0|EOF";
    assertThat(read(header.formatted(layout, numbers)).fingerprint())
        .isEqualTo(
            read(header.formatted("FULL_MATRIX", "0 1 2 3|1 0 4 5|2 4 0 6|3 5 6 0")).fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "TYPE: TSP > TYPE: ATSP > f:2: expected TSP as TYPE, found 'ATSP'",
        "EUC_2D > XRAY1 > f:4: expected one of EUC_2D",
        "DIMENSION: 3 > DIMENSION: 2000000000 > f:3: expected a whole number from 1 to 200000",
        "DIMENSION: 3 > DIMENSION: 4 > f:8: expected the number of city 4 of 4",
        "DIMENSION: 3 > DIMENSION: 2 > f:8: expected 2 cities, as DIMENSION says, found more",
        "8 3 0 > 8 3 > f:8: expected 2 coordinates on line 7",
        "8 3 0 > 7 3 0 > found city 7 again",
        "8 3 0 > 8 1,234 0 > f:7: expected a coordinate",
        "9 3 4 > 9 3 4|FIXED_EDGES_SECTION|7 8|-1 > found a FIXED_EDGES_SECTION"
      })
  void namesWhatIsWrong(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(TRIANGLE.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void toursUseTheFilesNumbers() throws IOException {
    Instance instance = read(TRIANGLE);
    StringWriter file = new StringWriter();
    instance.writeSolution(new int[] {2, 0, 1}, false, file);
    assertThat(file.toString())
        .isEqualTo(
            "NAME : t.tour\nCOMMENT : bco tour 1 length 12\nTYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n7\n8\n9\n-1\nEOF\n");
    assertThatThrownBy(() -> instance.check(new int[] {0, 1, 1}))
        .hasMessage("city 8 is visited twice");
    assertThatThrownBy(() -> instance.fromRecord(new int[] {1, 2, 3}))
        .hasMessage("the instance has no city 1");
  }

  @Test
  void publishedToursHaveTheirPublishedLengths() throws IOException {
    List<String> rows = Files.readAllLines(Searches.shared("tsplib/optima.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Instance instance =
          Searches.read(
              new TspProblem(), Source.of(Searches.shared("tsplib/" + cells[0] + ".tsp")));
      long optimum = Long.parseLong(cells[2]);
      assertThat(
              instance.check(
                  instance
                      .readSolution(Source.of(Searches.shared("tsplib/" + cells[0] + ".opt.tour")))
                      .solution()))
          .isEqualTo(optimum);
      assertThat(instance.lowerBound()).isBetween(optimum * 95 / 100, optimum);
      long goal = Integer.parseInt(cells[1]) <= 280 ? optimum : optimum * 101 / 100;
      assertThat(Searches.solve(instance, "bcoi", Map.of(), goal, 100_000))
          .as(cells[0])
          .isLessThanOrEqualTo(goal);
    }
  }
}
