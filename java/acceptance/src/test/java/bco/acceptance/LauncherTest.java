package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.cli.InProcess;
import bco.solver.Checkout;
import bco.study.StudyFixture;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code bco} script, and the ranks that it starts, as real processes. */
class LauncherTest {
  @TempDir private Path folder;

  @Test
  void worksThroughASymlinkFromAnotherFolderAndStartsMpirunItself() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("my bco"), Path.of(Checkout.LAUNCHER));
    Files.copy(Path.of(Checkout.SMALL), folder.resolve("it's $HOME.txt"));
    ProcessResult finished =
        Product.run(
            Product.process(
                    link,
                    "solve",
                    "it's $HOME.txt",
                    Checkout.words(
                        "--algorithm bcoc --transport mpi --ranks 2 --time 0.1s --clock cpu --json"))
                .directory(folder.toFile()));
    assertThat(Checkout.records(InProcess.succeeding(finished).out()))
        .singleElement()
        .satisfies(
            record -> {
              assertThat(record.get("instance").asText()).isEqualTo("it's $HOME.txt");
              assertThat(record.get("ranks").asInt()).isEqualTo(2);
              assertThat(record.at("/parameters/clock").asText()).isEqualTo("cpu");
              assertThat(record.at("/provenance/mpi").asText()).startsWith("Open MPI");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "--beez 3, unknown option",
    "--ranks 5, the launcher started 3",
    "--output no/such/x, cannot write",
    "--format p-cmax, expected the header"
  })
  void badInputUnderMpirunEndsEveryRankWithOneLine(String options, String cause) {
    ProcessResult finished =
        Product.run(
            Product.process(
                Checkout.words("mpirun --quiet --oversubscribe -n 3"),
                Checkout.LAUNCHER,
                "solve",
                Checkout.SMALL,
                Checkout.words(options)));
    assertThat(finished.status()).as("%s", finished).isEqualTo(2);
    assertThat(finished.out()).isEmpty();
    assertThat(finished.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void anotherJavaGivesTheSameScheduleWithoutWarnings() throws IOException {
    Optional<Path> other = otherJdk();
    assumeTrue(other.isPresent(), "no second JDK of release 17 or later in /usr/lib/jvm");
    for (String options :
        List.of(
            "--algorithm bcoc --loyalty p7 --iterations 200",
            "--format plain --machines 37 --iterations 200",
            "--algorithm bcoc --strategy blackboard --ranks 2 --iterations 1")) {
      ProcessBuilder process =
          Product.process(
              Checkout.LAUNCHER, "solve", "--json", Checkout.SMALL, Checkout.words(options));
      process.environment().put("JAVA_HOME", other.get().toString());
      ProcessResult finished = InProcess.succeeding(Product.run(process));
      JsonNode there = Checkout.records(finished.out()).get(0);
      JsonNode here = InProcess.solve(options, Checkout.SMALL);
      assertThat(finished.err().lines()).allMatch(line -> line.contains("do not measure speedup"));
      assertThat(there.at("/provenance/java")).isNotEqualTo(here.at("/provenance/java"));
      assertThat(there.get("solution")).isEqualTo(here.get("solution"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/usr/bin/mpirun --oversubscribe -n 2"})
  void ranksRunTheJdkOnThePath(String launcher) throws IOException {
    Optional<Path> other = otherJdk();
    assumeTrue(other.isPresent(), "no second JDK of release 17 or later in /usr/lib/jvm");
    ProcessBuilder process =
        Product.with(
            Product.process(
                Checkout.words(launcher),
                Checkout.LAUNCHER,
                Checkout.words(
                    "solve --json --transport mpi --ranks 2 --iterations 1", Checkout.SMALL)),
            "PATH=" + other.get() + "/bin:" + System.getenv("PATH"));
    process.environment().remove("JAVA_HOME");
    assertThat(Product.recordOf(process).at("/provenance/java").asText())
        .isNotEmpty()
        .doesNotContain(Runtime.version().toString());
  }

  @Test
  void aLimitOnAddressSpaceIsKeptToAndNoted() {
    ProcessBuilder doctor =
        Product.process("bash", "-c", "ulimit -v 4194304; exec \"$0\" doctor", Checkout.LAUNCHER)
            .directory(folder.toFile());
    // An empty file makes Slurm's commands fail at once, without asking any controller.
    assertThat(
            InProcess.succeeding(
                    Product.run(
                        Product.with(
                            doctor,
                            "SLURM_CONF=/dev/null",
                            "BCO_JAVA_OPTS=",
                            "SBATCH_EXPORT=NONE")))
                .out())
        .containsPattern("ok +Blackboard")
        .containsPattern("ok +MPI")
        .contains("ulimit -v allows 4,096 MB", "SBATCH_EXPORT=NONE");
  }

  private static Optional<Path> otherJdk() throws IOException {
    try (Stream<Path> homes = Files.list(Path.of("/usr/lib/jvm"))) {
      return homes
          .filter(home -> Files.isExecutable(home.resolve("bin/javac")))
          .filter(
              home -> {
                Matcher release =
                    Pattern.compile("-(\\d\\d)-").matcher(home.getFileName().toString());
                return release.find()
                    && Integer.parseInt(release.group(1)) >= 17
                    && Integer.parseInt(release.group(1)) != Runtime.version().feature();
              })
          .max(Comparator.naturalOrder());
    }
  }

  @Test
  void aDryRunShowsScriptsThatKeepToTheSiteAndWritesNothing() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder,
            "instances = ['a.txt']|"
                + "runs = 5|baselines = false|[grid]|ranks = 6|transport = 'mpi'|time = '10m'|[slurm]|partition = 'big'|modules = ['java/17', 'a; b']|tasks_per_node = 4|job_time = '11m'|max_array_size = 3");
    String shown =
        InProcess.succeeding(
                Product.run(
                    Product.with(
                        Product.process(study.command("submit --dry-run")),
                        "SLURM_CONF=/dev/null")))
            .out();
    assertThat(shown)
        .contains(
            "about 5.00 core-hours",
            "#SBATCH --array=0-2\n",
            "#SBATCH --array=0-1\n",
            "#SBATCH --ntasks=6\n",
            "#SBATCH --nodes=2\n",
            "#SBATCH --time=16\n",
            "#SBATCH --partition=big\n",
            "module load 'a; b'\n",
            "report.sbatch");
    assertThat(study.out()).doesNotExist();
  }
}
