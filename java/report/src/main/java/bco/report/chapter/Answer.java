package bco.report.chapter;

import bco.kernel.problem.Words;
import bco.report.analysis.Analysis;
import bco.report.analysis.Comparison;
import bco.report.analysis.Headline;
import bco.report.analysis.Ranking;
import bco.report.analysis.ScalingPoint;
import bco.report.analysis.Series;
import bco.report.analysis.Speedup;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.page.Finding;
import bco.report.stats.Estimates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sentences that open a report: what more processors bought, what is best, and how sure that
 * is.
 */
public final class Answer {
  private static final int MOST_SPEEDUPS = 3;

  private Answer() {}

  public static List<Finding> of(Analysis analysis) {
    Ranking ranking = analysis.headline().map(Headline::ranking).orElse(analysis.ranking());
    if (analysis.asked().values().stream().allMatch(List::isEmpty)) {
      return List.of(new Finding("", "No run of the plan's own cells has finished yet."));
    }
    List<Finding> findings = new ArrayList<>();
    String bought =
        sentences(analysis.headline().map(Answer::onSpeedup).orElse(""), withoutSpeedup(analysis));
    if (!bought.isEmpty()) {
      findings.add(new Finding("What did more processors buy?", bought));
    }
    if (analysis.headline().isEmpty()) {
      findings.add(
          new Finding(
              "Which configuration is best?",
              ranking.places().size() < 2 ? withoutComparison(analysis) : onBest(ranking, "")));
    } else if (ranking.places().size() > 1) {
      findings.add(
          new Finding(
              "Which topology is best?",
              onBest(ranking, " on " + analysis.headline().get().ranks() + " ranks")));
    }
    if (!ranking.places().isEmpty()) {
      findings.add(new Finding("How sure is that?", onCertainty(analysis, ranking)));
    }
    return findings;
  }

  private static String onSpeedup(Headline headline) {
    Series first = headline.compared().get(0);
    Series.Step most = first.last();
    String name = Phrases.quoted(first.name());
    String speedups =
        "At equal quality, the "
            + (first.setting().isProjected() ? "projected " : "")
            + "speedup of "
            + most.ranks()
            + " ranks over the best sequential run is "
            + Phrases.listed(
                headline.compared().stream()
                    .limit(MOST_SPEEDUPS)
                    .map(
                        series ->
                            Phrases.of(series.last().pooled())
                                + " with "
                                + Phrases.quoted(series.name())
                                + loss(series.last()))
                    .toList())
            + ".";
    String cooperation =
        Stream.of(
                most.againstIndependent()
                    .map(comparison -> "independent ranks: " + Phrases.verdict(comparison)),
                most.againstEqualProcessorTime()
                    .map(
                        comparison ->
                            "one rank with the same processor time: "
                                + Phrases.verdict(comparison)))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; against "));
    return sentences(
        speedups,
        disagreement(most),
        first.cooperates() ? onMoreRanks(first) : "",
        cooperation.isEmpty() ? "" : "Cooperation in " + name + " against " + cooperation + ".");
  }

  private static String loss(Series.Step step) {
    return step.qualityLoss() > 0
        ? " at a result "
            + Phrases.number(step.qualityLoss())
            + "% worse than one rank's with the same limit"
        : "";
  }

  private static String disagreement(Series.Step step) {
    Comparator<Integer> byLow =
        Comparator.comparingDouble(index -> step.speedups().get(index).value().low());
    Comparator<Integer> byHigh =
        Comparator.comparingDouble(index -> step.speedups().get(index).value().high());
    List<Integer> all = IntStream.range(0, step.points().size()).boxed().toList();
    int high = Collections.max(all, byLow);
    int low = Collections.min(all, byHigh);
    return step.speedups().get(low).value().high() < step.speedups().get(high).value().low()
        ? "The instances disagree: "
            + Phrases.listed(
                Stream.of(low, high)
                    .map(
                        index ->
                            Phrases.of(step.speedups().get(index))
                                + " on "
                                + step.instances().get(index).name())
                    .toList())
            + "."
        : "";
  }

  /**
   * Goes down from the most ranks, as far as the first number that they are known to differ from.
   */
  private static String onMoreRanks(Series series) {
    List<Map.Entry<Integer, Comparison>> fewer = List.copyOf(series.againstFewerRanks().entrySet());
    Stream<Map.Entry<Integer, Comparison>> decided =
        fewer.stream()
            .filter(entry -> entry.getValue().verdict() != Comparison.Verdict.CANNOT_TELL)
            .limit(1);
    return "With "
        + Phrases.quoted(series.name())
        + ", "
        + series.last().ranks()
        + " ranks against "
        + Stream.concat(decided, Stream.of(fewer.get(0)))
            .distinct()
            .map(entry -> entry.getKey() + ": " + Phrases.inFull(entry.getValue()))
            .collect(Collectors.joining(". Against "))
        + ".";
  }

  private static String withoutSpeedup(Analysis analysis) {
    List<String> crowded =
        analysis.points().stream()
            .filter(point -> point.oversubscribed() && !analysis.reached().containsKey(point))
            .map(ScalingPoint::ranks)
            .distinct()
            .sorted()
            .map(String::valueOf)
            .toList();
    if (!crowded.isEmpty()) {
      return "Runs on "
          + Phrases.listed(crowded)
          + " ranks, or their baselines, lacked a core for each rank, so their wall times say nothing about scaling.";
    }
    return analysis.headline().isEmpty()
            && analysis.results().cells().stream().anyMatch(cell -> cell.setting().ranks() > 1)
        ? "There is no speedup to give without sequential runs of the same settings and seeds on every instance."
        : "";
  }

  private static String onBest(Ranking ranking, String where) {
    List<Ranking.Place> leaders = ranking.leaders();
    int count = ranking.places().size();
    Ranking.Place first = leaders.get(0);
    List<String> names =
        leaders.stream().map(place -> Phrases.quoted(place.configuration().name())).toList();
    if (leaders.size() == 1) {
      return names.get(0)
          + " is the best of "
          + count
          + where
          + ". "
          + duel(first, ranking.places().get(1));
    }
    if (leaders.size() == count
        && leaders.stream()
            .allMatch(place -> place.withFirst().verdict() == Comparison.Verdict.SAME)) {
      return "All " + count + " gave the same result on every seed, so none wins.";
    }
    Ranking.Place rival =
        leaders.stream()
            .filter(place -> place.withFirst().verdict() == Comparison.Verdict.INSTANCES_DISAGREE)
            .findFirst()
            .orElse(leaders.get(1));
    return (leaders.size() == count
            ? "None of the "
                + count
                + where
                + " can be named the best: "
                + Phrases.listed(names)
                + "."
            : leaders.size()
                + " of the "
                + count
                + where
                + " cannot be told apart: "
                + Phrases.listed(names)
                + ". The other "
                + (count - leaders.size() == 1 ? "one is" : count - leaders.size() + " are")
                + " beaten.")
        + " "
        + duel(first, rival);
  }

  private static String duel(Ranking.Place first, Ranking.Place other) {
    return Phrases.quoted(first.configuration().name())
        + " against "
        + Phrases.quoted(other.configuration().name())
        + ": "
        + Phrases.inFull(other.withFirst())
        + ".";
  }

  private static String withoutComparison(Analysis analysis) {
    long runs = 0;
    long proven = 0;
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (InstanceData instance : analysis.instances()) {
      for (CellData cell : analysis.askedOn(instance)) {
        runs += cell.runs();
        proven += cell.proven();
        DoubleStream.of(instance.errorPercent(cell.meanObjective()))
            .filter(Double::isFinite)
            .forEach(errors);
      }
    }
    return "No two configurations share all instances and seeds, so none is compared. "
        + proven
        + " of "
        + Words.count(runs, "run")
        + " ended with a proof of optimality"
        + (errors.getCount() == 0
            ? "."
            : ", and the mean error is " + Phrases.number(errors.getAverage()) + "%.");
  }

  private static String onCertainty(Analysis analysis, Ranking ranking) {
    List<InstanceData> instances = ranking.instances();
    List<CellData> cells =
        ranking.places().stream()
            .flatMap(place -> instances.stream().map(place.configuration()::on))
            .toList();
    int seeds = cells.stream().mapToInt(CellData::runs).min().orElse(0);
    boolean scaling = analysis.headline().isPresent();
    boolean bounded =
        analysis.headline().stream()
            .flatMap(headline -> headline.compared().stream().limit(MOST_SPEEDUPS))
            .anyMatch(series -> series.last().pooled().kind() == Speedup.Kind.AT_LEAST);
    boolean rough =
        analysis.reached().values().stream().anyMatch(reached -> !reached.against().hasTraces());
    return sentences(
        "It rests on "
            + Words.count(seeds, "seed")
            + " on "
            + (instances.size() == 1
                ? instances.get(0).name()
                : "each of "
                    + instances.size()
                    + (instances.size() < analysis.instances().size()
                        ? " of the " + analysis.instances().size()
                        : "")
                    + " instances")
            + ", and holds for "
            + (instances.size() == 1 ? "that instance." : "those."),
        ranking.places().size() > 1 || scaling
            ? "Ranges are 95% intervals, and verdicts allow for the number of comparisons."
            : "",
        scaling && seeds < Estimates.FEWEST_RUNS
            ? "Speedups get an interval from " + Estimates.FEWEST_RUNS + " seeds on."
            : "",
        bounded
            ? "“At least” means that sequential runs ended before they got there; longer baselines would give the value."
            : "",
        rough ? "Sequential runs kept no traces, so speedups may be too high." : "",
        basisOf(analysis, cells));
  }

  /** Says what the times of some cells are, and for projections, on what model. */
  static String basisOf(Analysis analysis, List<CellData> cells) {
    List<CellData> projected = cells.stream().filter(cell -> cell.setting().isProjected()).toList();
    if (projected.isEmpty()) {
      return "Times are measured.";
    }
    Function<String, String> levels =
        factor ->
            Phrases.listed(
                projected.stream()
                    .map(cell -> cell.setting().factor(factor))
                    .distinct()
                    .map(level -> Labels.describe(factor, level).substring(factor.length() + 1))
                    .toList());
    boolean given =
        projected.stream()
            .allMatch(cell -> cell.asStated().get(0).parameters().containsKey("move-cost"));
    String moves =
        levels.apply("move-cost").equals("measured")
            ? "each step is charged its measured processor time"
            : "a move costs "
                + levels.apply("move-cost")
                + (!given
                    ? ", a guess that was not measured"
                    : analysis.results().manifest().isPresent()
                        ? ", as the plan says; the study did not measure it"
                        : ", which these runs did not measure");
    return (projected.size() < cells.size() ? "Some times" : "Times")
        + " are projected by simulation: "
        + moves
        + "; messages are assumed to take "
        + levels.apply("latency")
        + " in flight and "
        + levels.apply("overhead")
        + " at each end, at "
        + levels.apply("bandwidth")
        + " GB/s.";
  }

  private static String sentences(String... all) {
    return Arrays.stream(all)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
