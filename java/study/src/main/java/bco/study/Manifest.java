package bco.study;

import bco.kernel.problem.Source;
import bco.study.plan.Cell;
import bco.study.plan.Plan;
import bco.study.process.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a study should hold when it is finished, as of the last time it was run or submitted.
 *
 * @param command repeats the study
 * @param planText the plan as it was written
 */
public record Manifest(
    int formatVersion,
    String name,
    String command,
    String planText,
    Seeds seeds,
    List<Cell> cells) {
  public static void write(Study study, String verb) {
    Plan plan = study.plan();
    String command = Shell.join(List.of("bco", "study", verb, plan.file().toString()));
    StudyJson.write(
        study.folder().manifest(),
        new Manifest(
            StudyJson.FORMAT_VERSION,
            plan.name(),
            command,
            plan.text(),
            Seeds.of(Arrays.stream(plan.seeds())),
            study.cells().stream().map(Cell::withoutLocation).toList()));
  }

  public static Optional<Manifest> read(StudyFolder folder) {
    Path file = folder.manifest();
    return Files.exists(file)
        ? Optional.of(
            StudyJson.read(file, Source.bytesOf(file), Manifest.class, Manifest::formatVersion))
        : Optional.empty();
  }
}
