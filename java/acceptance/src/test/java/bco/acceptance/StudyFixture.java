package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.problem.Source;
import bco.study.Study;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import bco.study.process.Finished;
import bco.study.record.RecordFiles;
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
record StudyFixture(Path folder) {
  static StudyFixture in(Path folder, String plan) throws IOException {
    Files.createDirectories(folder);
    Files.copy(
        Path.of(Product.SMALL), folder.resolve("a.txt"), StandardCopyOption.REPLACE_EXISTING);
    StudyFixture study = new StudyFixture(folder);
    Files.writeString(study.plan(), plan.replace('|', '\n'));
    return study;
  }

  Path plan() {
    return folder.resolve("plan.toml");
  }

  Path out() {
    return folder.resolve("out");
  }

  List<String> command(String verb) {
    return Stream.concat(
            Stream.of(Product.LAUNCHER),
            Product.words("study " + verb, plan(), "--out", out()).stream())
        .toList();
  }

  Finished bco(String verb) {
    return Product.bco("study " + verb, plan(), "--out", out());
  }

  List<Cell> cells() {
    return Study.open(plan(), out(), warning -> {}).cells();
  }

  /** Returns every whole line of every record file. */
  List<JsonNode> records() {
    return RecordFiles.in(out().resolve("runs")).stream()
        .map(file -> Source.of(file).text())
        .flatMap(text -> Product.records(text.substring(0, text.lastIndexOf('\n') + 1)).stream())
        .toList();
  }

  void awaitRecord(Predicate<JsonNode> wanted) {
    Product.await("a record", () -> records().stream().anyMatch(wanted));
  }

  void assertEachRunRecordedOnce() {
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
