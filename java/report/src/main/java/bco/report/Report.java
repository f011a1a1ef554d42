package bco.report;

import bco.kernel.problem.Words;
import bco.report.analysis.Analysis;
import bco.report.chapter.Answer;
import bco.report.chapter.Caveats;
import bco.report.chapter.CellTables;
import bco.report.chapter.FirstScreen;
import bco.report.chapter.ParameterChapter;
import bco.report.chapter.ProvenanceChapter;
import bco.report.chapter.ScalingChapter;
import bco.report.chapter.StatisticsChapter;
import bco.report.chapter.TopologyChapter;
import bco.report.data.CellData;
import bco.report.data.Results;
import bco.report.page.Chapter;
import bco.report.page.Exports;
import bco.report.page.Page;
import bco.report.page.Table;
import bco.report.page.TableFormats;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's report, made from its run records. */
public final class Report {

  private final Path folder;
  private final Analysis analysis;
  private final Page page;

  private Report(Path folder, Results results) {
    this.folder = folder;
    analysis = Analysis.of(results);
    List<Chapter> chapters =
        List.of(
            ScalingChapter.of(analysis),
            TopologyChapter.of(analysis),
            ParameterChapter.of(analysis),
            StatisticsChapter.of(analysis),
            new Chapter("Cells", List.of(CellTables.inFull(analysis.instances()))),
            ProvenanceChapter.of(analysis));
    long runs = results.cells().stream().mapToLong(CellData::runs).sum();
    page =
        new Page(
            results.name(),
            Words.count(runs, "run")
                + " in "
                + Words.count(results.cells().size(), "cell")
                + " on "
                + Words.count(analysis.instances().size(), "instance"),
            Answer.of(analysis),
            FirstScreen.of(analysis),
            Caveats.of(analysis),
            chapters);
  }

  public static Report of(Path folder, Consumer<String> warnings) {
    return new Report(folder, Results.read(folder, warnings));
  }

  /** Writes the page and its exports, and returns the page's path. */
  public Path write(Consumer<String> warnings) {
    Path file = folder.resolve("report.html");
    Exports exports = new Exports(folder);
    page.write(file, exports, warnings);
    HistogramLogs.write(analysis, exports);
    exports.removeOutdated();
    return file;
  }

  /** Writes a page without exports or links to them, to be passed on by itself. */
  public Path writeAlone(Consumer<String> warnings) {
    Path file = folder.resolve("report.html");
    page.write(file, null, warnings);
    return file;
  }

  /** Returns the main table and the answer, for a terminal. */
  public String summary() {
    Table table = CellTables.inBrief(analysis.instances());
    return (table.size() == 0 ? "" : TableFormats.text(table))
        + Stream.concat(
                page.answer().stream()
                    .map(finding -> (finding.question() + " " + finding.text()).strip()),
                page.warnings().stream())
            .map(sentence -> "\n" + Words.printable(sentence) + "\n")
            .collect(Collectors.joining());
  }
}
