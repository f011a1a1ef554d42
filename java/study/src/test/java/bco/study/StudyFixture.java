package bco.study;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.problem.Source;
import bco.solver.Checkout;
import bco.solver.record.RecordFiles;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A plan in a folder of its own, beside a copy of a small instance named {@code a.txt}. */
public record StudyFixture(Path folder) {
  public static StudyFixture in(Path folder, String plan) throws IOException {
    Files.createDirectories(folder);
    Files.copy(
        Path.of(Checkout.SMALL), folder.resolve("a.txt"), StandardCopyOption.REPLACE_EXISTING);
    StudyFixture study = new StudyFixture(folder);
    Files.writeString(study.plan(), plan.replace('|', '\n'));
    return study;
  }

  public Path plan() {
    return folder.resolve("plan.toml");
  }

  public Path out() {
    return folder.resolve("out");
  }

  public List<String> command(String verb) {
    return Stream.concat(
            Stream.of(Checkout.LAUNCHER),
            Checkout.words("study " + verb, plan(), "--out", out()).stream())
        .toList();
  }

  public List<Cell> cells() {
    return Study.open(plan(), out(), warning -> {}).cells();
  }

  /** Returns every whole line of every record file. */
  public List<JsonNode> records() {
    return RecordFiles.in(out().resolve("runs")).stream()
        .map(file -> Source.of(file).text())
        .flatMap(text -> Checkout.records(text.substring(0, text.lastIndexOf('\n') + 1)).stream())
        .toList();
  }

  public void awaitRecord(Predicate<JsonNode> wanted) {
    Checkout.await("a record", () -> records().stream().anyMatch(wanted));
  }

  public void assertEachRunRecordedOnce() {
    long[] seeds = Plan.read(plan()).seeds();
    assertThat(
            records().stream()
                .map(record -> record.get("cell_id").asText() + " " + record.get("seed")))
        .containsExactlyInAnyOrderElementsOf(
            cells().stream()
                .flatMap(cell -> Arrays.stream(seeds).mapToObj(seed -> cell.id() + " " + seed))
                .toList());
  }
}
