package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's shapes and variants, as jars. */
class ExamplesTest {
  @TempDir Path folder;

  private static List<String> example(String problem, String file) {
    return Checkout.words(
        "--problem " + problem + " --plugin", Tutorial.SHAPES.jar(), Tutorial.SHAPES.file(file));
  }

  private static String solvedUnderMpi(String options, Object... more) {
    return InProcess.succeeding(
            Product.run(
                Product.process(
                    Checkout.LAUNCHER, Checkout.words("solve --transport mpi " + options, more))))
        .out();
  }

  @ParameterizedTest
  @CsvSource({"qap, plant.dat, Qap, 50", "rastrigin, thirty.txt, Rastrigin, 30"})
  void eachIsShortAndKeepsTheContract(String problem, String file, String type, int lines)
      throws IOException {
    assertThat(Files.readAllLines(Tutorial.SHAPES.file("src/main/java/example/" + type + ".java")))
        .hasSizeLessThan(lines);
    ProcessResult checked = InProcess.succeeding(InProcess.bco("check", example(problem, file)));
    assertThat(checked.out()).contains("annealing");
    assertThat(checked.err()).isEmpty();
  }

  /** A search of all 120 assignments finds nothing below 50. */
  @Test
  void qapIsSolvedUnderMpi() {
    assertThat(
            solvedUnderMpi(
                "--ranks 2 --strategy hypercube --max-moves 20000", example("qap", "plant.dat")))
        .contains("cost 50");
  }

  @Test
  void rastriginComesOutInRealsThatVerify() throws IOException {
    Path solution = folder.resolve("best.txt");
    assertThat(
            InProcess.solve(
                    "--max-moves 500000 --output", solution, example("rastrigin", "thirty.txt"))
                .get("objective")
                .asDouble())
        .isLessThan(1e-4);
    assertThat(Files.readAllLines(solution).stream().skip(1).map(Double::valueOf))
        .hasSize(30)
        .allMatch(x -> Math.abs(x) < 1e-3);
    assertThat(InProcess.bco("verify", example("rastrigin", "thirty.txt"), solution).out())
        .startsWith("valid");
  }

  @Test
  void variantsAreFactorsOfAPlan() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "plugins = ['"
                + Tutorial.VARIANTS.jar()
                + "']|instances = ['a.txt']|runs = 2|[grid]|algorithm = 'bcoc'|transport = 'simulated'|ranks = 4|iterations = 10"
                + "|strategy = ['ring', 'torus', 'star']|migration = ['best', 'drift']|loyalty = ['p0', 'squared']|recruitment = 'elite'");
    InProcess.succeeding(InProcess.study(study, "run"));
    study.assertEachRunRecordedOnce();
    assertThat(study.records())
        .filteredOn(record -> record.get("strategy").asText().equals("star"))
        .hasSize(8);
    assertThat(study.out().resolve("report.html"))
        .content()
        .contains("star", "torus", "migration drift", "squared");
  }

  @Test
  void variantsRunUnderMpi() {
    assertThat(
            solvedUnderMpi(
                "--ranks 3 --strategy star --migration drift --iterations 20 --plugin",
                Tutorial.VARIANTS.jar(),
                Checkout.ROOT.resolve("instances/uniform200.tsp")))
        .contains("star");
  }
}
