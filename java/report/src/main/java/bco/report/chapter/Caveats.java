package bco.report.chapter;

import bco.kernel.problem.Words;
import bco.report.analysis.Analysis;
import bco.report.analysis.Headline;
import bco.report.data.CellData;
import bco.report.data.Measure;
import bco.report.data.Results;
import bco.study.plan.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a reader must know before trusting the answer: what is missing, left out or disturbed. */
public final class Caveats {
  private static final int MOST_NOTES = 10;
  private static final double SECONDS_TO_JUDGE_BY = 0.1;

  private Caveats() {}

  public static List<String> of(Analysis analysis) {
    Results results = analysis.results();
    List<String> warnings = new ArrayList<>();
    Map<Cell, Long> missing = results.missing();
    if (!missing.isEmpty()) {
      warnings.add(
          "The study is unfinished: it lacks "
              + Words.count(missing.values().stream().mapToLong(Long::longValue).sum(), "run")
              + " in "
              + Words.count(missing.size(), "cell")
              + ", which are listed under Provenance.");
    }
    warnings.addAll(results.notes().subList(0, Math.min(MOST_NOTES, results.notes().size())));
    List<String> leftOut =
        Stream.concat(
                analysis.headline().map(Headline::ranking).stream(), Stream.of(analysis.ranking()))
            .flatMap(ranking -> ranking.leftOut().stream())
            .toList();
    if (!leftOut.isEmpty()) {
      warnings.add("Not ranked: " + Phrases.listed(leftOut) + ".");
    }
    if (results.cells().stream()
            .map(cell -> IntStream.range(0, cell.runs()).mapToLong(cell::seed).boxed().toList())
            .distinct()
            .limit(2)
            .count()
        > 1) {
      warnings.add(
          "Cells differ in their seeds. Comparisons use the seeds that both sides have, and means use all.");
    }
    long disturbed = results.cells().stream().filter(Caveats::lostItsCore).count();
    if (disturbed > 0) {
      warnings.add(
          "In "
              + Words.count(disturbed, "sequential cell")
              + ", runs had their core for under 80% of the time. Something else was running, so their times are too long, and any speedup against them too high.");
    }
    int marked =
        results.cells().stream()
            .filter(cell -> !cell.oversubscribed())
            .mapToInt(CellData::runsWithoutCores)
            .sum();
    if (marked > 0) {
      warnings.add(
          Words.count(marked, "run")
              + " lost a core to other work, and are counted: they are at most a tenth of their cells.");
    }
    Set<String> javas = results.provenance().getOrDefault("java", new TreeSet<>());
    if (javas.size() > 1) {
      warnings.add(
          "The runs were made on "
              + javas.size()
              + " JDKs, whose speeds differ; Provenance names them.");
    }
    return warnings;
  }

  /** Records of release 1 do not mark such runs themselves. */
  private static boolean lostItsCore(CellData cell) {
    double seconds = cell.mean(Measure.SECONDS);
    return cell.setting().isSequential()
        && !cell.oversubscribed()
        && !cell.setting().countsCpuTime()
        && seconds * cell.runs() > SECONDS_TO_JUDGE_BY
        && cell.mean(Measure.CPU_SECONDS) < 0.8 * seconds;
  }
}
