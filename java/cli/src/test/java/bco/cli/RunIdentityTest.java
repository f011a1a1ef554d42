package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.Checkout;
import bco.solver.record.RecordFiles;
import bco.study.StudyFixture;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs are pooled if, and only if, they differ in their seeds alone. */
class RunIdentityTest {
  private static final String SHORT = "--algorithm bcoc --iterations 3";
  private static final Path RELEASED =
      Checkout.ROOT.resolve("java/cli/src/test/resources/release-1");

  @TempDir private Path folder;

  private static String cellOf(String options, Object... more) {
    return InProcess.solve(
            SHORT + options,
            Stream.concat(Stream.of(Checkout.SMALL), Arrays.stream(more)).toArray())
        .get("cell_id")
        .asText();
  }

  @Test
  void aDefaultThatIsSpelledOutChangesNothing() {
    assertThat(
            List.of(
                cellOf(" --learning 0"),
                cellOf(" --learning 0.0"),
                cellOf(" --bees 10 --loyalty p0")))
        .containsOnly(cellOf(""))
        .doesNotContain(cellOf(" --learning 0.1"));
  }

  @Test
  void aStartingSolutionCountsByItsContent() throws IOException {
    String cold = cellOf("", "--output", folder.resolve("a.csv"));
    cellOf(" --seed 2", "--output", folder.resolve("b.csv"));
    Files.copy(folder.resolve("a.csv"), folder.resolve("copy.csv"));
    String fromA = cellOf("", "--initial", folder.resolve("a.csv"));

    assertThat(List.of(cold, fromA, cellOf("", "--initial", folder.resolve("b.csv"))))
        .doesNotHaveDuplicates();
    assertThat(cellOf("", "--initial", folder.resolve("copy.csv"))).isEqualTo(fromA);
  }

  @Test
  void aStoredBlackboardCountsOnceItHoldsASolution() {
    String layout = " --strategy blackboard --ranks 2";

    assertThat(cellOf(layout, "--blackboard", folder.resolve("board"))).isEqualTo(cellOf(layout));
    assertThat(cellOf(layout, "--blackboard", folder.resolve("board")))
        .isNotEqualTo(cellOf(layout));
  }

  @Test
  void theReportRepeatsAWarmRunWithItsOption() throws IOException {
    Path start = folder.resolve("start.csv");
    Files.writeString(
        folder.resolve("runs.jsonl"),
        InProcess.solve(SHORT, Checkout.SMALL, "--output", start)
            + "\n"
            + InProcess.solve(SHORT, Checkout.SMALL, "--initial", start)
            + "\n");

    assertThat(InProcess.succeeding(InProcess.bco("report", folder)).out())
        .contains("started from")
        .doesNotContain("Left out");
    assertThat(folder.resolve("report.html")).content().containsOnlyOnce("--initial " + start);
  }

  @Test
  void aResumedStudyMakesAChangedPluginsRunsAgainAndSaysSo() throws IOException {
    Path jar = Files.copy(RELEASED.resolve("example.jar"), folder.resolve("example.jar"));
    Files.copy(RELEASED.resolve("items.txt"), folder.resolve("items.txt"));
    StudyFixture study =
        StudyFixture.in(
            folder,
            "plugins = ['example.jar']|instances = ['items.txt', {path = 'a.txt', problem = 'pcmax'}]|runs = 3|[grid]|transport = 'simulated'|iterations = 2");
    InProcess.succeeding(InProcess.study(study, "run"));
    try (FileSystem content = FileSystems.newFileSystem(jar)) {
      Files.writeString(content.getPath("changed"), "yes");
    }

    assertThat(InProcess.succeeding(InProcess.study(study, "run")).err())
        .contains("plugin of 3 runs has changed", "3 done, 3 to do");
    assertThat(study.records()).hasSize(9);
    assertThat(study.out().resolve("report.html"))
        .content()
        .contains("Left out: 3 records from another revision");
  }

  @Test
  void aTaskRefusesAnotherBuild() throws IOException {
    StudyFixture study =
        StudyFixture.in(
            folder, "instances = ['a.txt']|[grid]|transport = 'simulated'|iterations = 2");
    InProcess.succeeding(InProcess.study(study, "run"));
    Files.delete(RecordFiles.in(study.out().resolve("runs")).get(0));
    Path task = study.out().resolve("jobs/001/simulated-0.json");
    Files.writeString(task, Files.readString(task).replace("\"sources\":\"", "\"sources\":\"0"));

    assertThat(InProcess.bco("study work", task).err())
        .contains("bco's code has changed since these runs were planned");
    assertThat(study.records()).isEmpty();
  }
}
