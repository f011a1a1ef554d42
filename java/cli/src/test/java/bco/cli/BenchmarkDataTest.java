package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.solver.Checkout;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import bco.solver.record.Folders;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file of the benchmark data is read as what it is. */
class BenchmarkDataTest {
  private static final Path DATA = Checkout.ROOT.resolve("../shared/data");

  @BeforeAll
  static void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), "the benchmark data is not beside the checkout");
  }

  private static LoadedInstance read(Path file, String options) {
    return LoadedInstance.read(
        Problems.onClassPath(),
        file.toString(),
        Source.bytesOf(file),
        new Options(Checkout.options(options)),
        warning -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "dimacs, .*, dimacs",
    "satlib, .*, dimacs",
    "tsplib, .*tsp, tsplib",
    "pmed, .*txt, pmed",
    "dissertation, .*, plain"
  })
  void aFolderHasOneFormat(String folder, String names, String format) throws IOException {
    try (Stream<Path> files = Files.walk(DATA.resolve(folder))) {
      assertThat(
              files.filter(
                  file -> Files.isRegularFile(file) && Folders.nameOf(file).matches(names)))
          .isNotEmpty()
          .allMatch(file -> read(file, "").format().equals(format));
    }
  }

  /** Each triplet instance fills its bins of 100.0 exactly. */
  @ParameterizedTest
  @CsvSource({
    "1, u120_19, 120, 0",
    "2, u250_04, 250, 0",
    "3, u500_00, 500, 0",
    "4, u1000_19, 1000, 0",
    "5, t60_00, 60, 20",
    "6, t120_07, 120, 40",
    "7, t249_19, 249, 83",
    "8, t501_19, 501, 167"
  })
  void orlibKeepsItsDecimals(int file, String name, int tasks, int fullBins) {
    Instance instance =
        read(DATA.resolve("orlib/binpack" + file + ".txt"), "machines=1 instance=" + name)
            .instance();
    assertThat(instance.dimensions()).containsEntry("tasks", (long) tasks);
    if (fullBins > 0) {
      assertThat(instance.objective().show(instance.check(new int[tasks])))
          .isEqualTo(Integer.toString(100 * fullBins));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "no-extension, '', 0, makespan 3458",
    "graham-worst-case.txt, '', 0, makespan 30",
    "optimum-after-lengths.txt, '', 0, ignored one extra number after the 101 lengths: 150",
    "machines-last.txt, '', 2, machines-last",
    "machines-last.txt, --format machines-last, 0, makespan 18",
    "with-setup-matrix, '', 2, expected the end of the file after 10 lengths",
    "not-an-instance.txt, '', 2, not-an-instance.txt:3: expected"
  })
  void wildFilesGetTheirOutcome(String name, String options, int status, String words) {
    ProcessResult finished =
        InProcess.bco("solve --iterations 1000 " + options, DATA.resolve("wild").resolve(name));
    assertThat(finished.status()).as("%s", finished).isEqualTo(status);
    assertThat(finished.out() + finished.err()).contains(words);
  }
}
