package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Rng;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coordinates and matrices as people have them. In the texts here, ~ ends a line. */
class PlacesTest {
  private static final String TSPLIB = "TYPE: TSP~DIMENSION: 3~EDGE_WEIGHT_TYPE: ";

  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(
        folder.resolve("f"), text.replace('~', '\n').replace("@", TSPLIB.replace('~', '\n')));
  }

  /** A quarter of a great circle is 10007.558 km. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      x,y~0,0~3,0~3,4~0,4 > `` > length 14 > ``
      id;Y;X;who~7;0;0;a~8;0;0,003;b~9;0,004;0,003;c > `` > length 0.012 > ``
      name x y z~a 0 0 0~b 0 3 0~c 0 3 4 > `` > length 12 > ``
      0 0~30 0~30 40 > `` > length 120 > as the x and y of 3 places
      3~5,5~35,5~35,45 > `` > length 120 > as the x and y of 3 places
      1 5 5~2 8 5~3 8 9 > --coordinates x-y > length 12 > ``
      A,1e9,0~B,1000000003,0~C,1000000003,4 > --coordinates x-y > length 12 > ``
      shop,due,e,n~a,1,0,0~b,9,3,0~c,4,3,4 > --columns e,n --coordinates x-y > length 12 > ``
      city,lng,lat~a,0,0~b,90,0~c,0,90 > `` > length 30022.674 > ``
      a,0,179.5~b,0,-179.5~c,0,180 > --coordinates lat-lon > length 222.39016 > ``
      0 0.5 0.25~0.5 0 1~0.25 1 0 > `` > length 1.75 > ``
      ,a,b,c~a,-,3,4~b,,-,5~c,,,- > `` > length 12 > ``
      ,1,2,3~1,0,3,4~2,3,0,5~3,4,5,0 > `` > length 12 > ``
      3~0 3 4~3 0 5~4 5 0 > --centers 1 > radius 4 > ``
      x,y~0,0~1,1~2,2 > --centers 1 > radius 1.4142136 > ``
      @EUC_2D~NODE_COORD_SECTION~1 0 0~2 1 1~3 2 2 > --centers 1 > radius 1.41 > ``
      @EUC_2D~NODE_COORD_SECTION~1 0 0~2 0.3 0~3 0.3 0.1 > `` > length 0 > every distance rounds to 0
      @EUC_2D~NODE_COORD_SECTION~1 0 0~2 0.3 0~3 0.3 0.4 > --coordinates x-y > length 1.2 > ``
      @GEO~NODE_COORD_SECTION~1 0 0~2 0 0.75~3 0 1 > `` > length 280 > above 59
      @EUC_2D~SOURCE : a survey~NODE_COORD_SECTION~1 0 0~2 3 0~3 3 4 > `` > length 12 > f:4: ignored 'SOURCE'
      """)
  void solvesAndVerifies(String text, String options, String result, String warning)
      throws IOException {
    Path solution = folder.resolve("solution");
    ProcessResult finished =
        InProcess.succeeding(
            InProcess.bco("solve --iterations 5 " + options, file(text), "--output", solution));
    assertThat(finished.out()).containsPattern("\n" + result + "[,\n]");
    assertThat(finished.err())
        .contains(warning)
        .matches(warning.isEmpty() ? "" : "(?s)bco: warning.*");
    assertThat(InProcess.bco("verify " + options, file(text), solution).out())
        .isEqualTo("valid: " + result + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      0 1 2~1 0 3~2 4 0 > `` > f:3: expected a symmetric matrix
      ,a,b,c~a,0,1,2~b,1,0,n/a~c,2,3,0 > `` > expected a distance
      ,a,c,b~a,0,2,1~b,1,3,0~c,2,0,3 > `` > in one order
      x,y~0,0~1,~2,2 > `` > f:3: expected a coordinate, found an empty cell
      lat,lon~120,10~0,0~1,1 > `` > a latitude within ±90
      4~0 0~1 1~2 5 > --problem tsp > the number of places, 3
      x,y~0,0~1,1~2,2 > --problem pcenter > give --centers
      a,p,q,r~u,1,2,3~v,5,5,5 > --problem tsp > name them with --columns
      @EUC_2D~NODE_COORD_SECTION~1 0 0~2 3 0~3 3 4~4 9 9 > `` > f:8: expected 3 cities, as DIMENSION says, found more
      """)
  void refusesWithTheRealCause(String text, String options, String cause) throws IOException {
    assertThat(InProcess.bco("solve " + options, file(text)).err())
        .contains(cause)
        .doesNotContain("--machines");
  }

  @Test
  void namedPlacesComeBackNamed() throws IOException {
    assertThat(
            InProcess.bco(
                    "solve --iterations 5 --centers 1",
                    file("place,x,y~West,0,0~Middle,1,0~East,2,0"))
                .out())
        .contains("names from 'place'")
        .endsWith("2  Middle\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bcoi", "bcoc"})
  void centersAmongPointsAreTheBestOfAllChoices(String algorithm) throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      Rng random = Rng.of(seed, 0);
      int[][] points =
          Stream.generate(() -> new int[] {random.nextInt(60), random.nextInt(60)})
              .limit(14)
              .toArray(int[][]::new);
      double best =
          IntStream.range(0, 1 << points.length)
              .filter(chosen -> Integer.bitCount(chosen) == 3)
              .mapToDouble(
                  chosen ->
                      Arrays.stream(points)
                          .mapToDouble(
                              point ->
                                  IntStream.range(0, points.length)
                                      .filter(center -> (chosen >> center & 1) == 1)
                                      .mapToDouble(
                                          center ->
                                              Math.hypot(
                                                  point[0] - points[center][0],
                                                  point[1] - points[center][1]))
                                      .min()
                                      .orElseThrow())
                          .max()
                          .orElseThrow())
              .min()
              .orElseThrow();
      JsonNode record =
          InProcess.solve(
              "--centers 3 --iterations 200 --algorithm " + algorithm,
              file(
                  "x,y~"
                      + Arrays.stream(points)
                          .map(point -> point[0] + "," + point[1])
                          .collect(Collectors.joining("~"))));
      assertThat(record.get("objective").asDouble()).isCloseTo(best, within(1e-5));
      assertThat(record.get("bound").asDouble()).isLessThan(best + 1e-5);
    }
  }
}
