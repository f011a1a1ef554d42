package bco.report;

import bco.kernel.problem.Words;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Results;
import bco.report.page.Block;
import bco.report.page.Chapter;
import bco.report.page.Page;
import bco.report.page.Table;
import bco.report.page.TableFormats;
import bco.study.plan.Cell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's report, made from its run records. */
public final class Report {
  private final Path folder;
  private final Page page;
  private final Table mainTable;

  private Report(Path folder, Results results) {
    this.folder = folder;
    List<InstanceData> instances = InstanceData.of(results);
    List<ScalingPoint> points =
        instances.stream().flatMap(instance -> ScalingPoint.of(instance).stream()).toList();
    mainTable = CellTables.summary(instances);
    List<Chapter> chapters =
        List.of(
            new Chapter(
                "Scaling",
                Stream.of(
                        ScalingTables.fixedWork(points),
                        ScalingTables.timeToTarget(points),
                        ScalingTables.quality(points))
                    .filter(table -> table.size() > 0)
                    .map(Block.class::cast)
                    .toList()),
            new Chapter("Cells", mainTable.size() == 0 ? List.of() : List.of(mainTable)));
    long runs = results.cells().stream().mapToLong(CellData::runs).sum();
    page =
        new Page(
            results.name(),
            Words.count(runs, "run")
                + " in "
                + Words.count(results.cells().size(), "cell")
                + " on "
                + Words.count(instances.size(), "instance"),
            List.of(),
            warnings(results),
            chapters);
  }

  public static Report of(Path folder, Consumer<String> warnings) {
    return new Report(folder, Results.read(folder, warnings));
  }

  /** Writes the page and its exports, and returns the page's path. */
  public Path write() {
    Path file = folder.resolve("report.html");
    page.writeWithExports(file);
    return file;
  }

  /** Returns the main table and the answer, for a terminal. */
  public String summary() {
    return (mainTable.size() == 0 ? "" : TableFormats.text(mainTable))
        + Stream.concat(page.answer().stream(), page.warnings().stream())
            .map(sentence -> "\n" + Words.printable(sentence) + "\n")
            .collect(Collectors.joining());
  }

  private static List<String> warnings(Results results) {
    List<String> warnings =
        new ArrayList<>(results.notes().subList(0, Math.min(10, results.notes().size())));
    Map<Cell, Long> missing = results.missing();
    if (!missing.isEmpty()) {
      warnings.add(
          0,
          "The study is unfinished: it lacks "
              + Words.count(missing.values().stream().mapToLong(Long::longValue).sum(), "run")
              + " in "
              + Words.count(missing.size(), "cell")
              + ".");
    }
    return warnings;
  }
}
