package bco.report.chapter;

import bco.kernel.problem.Durations;
import bco.kernel.problem.Words;
import bco.report.analysis.Analysis;
import bco.report.analysis.Contest;
import bco.report.analysis.League;
import bco.report.analysis.Pairs;
import bco.report.analysis.ScalingPoint;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import bco.report.stats.PairedTests;
import bco.report.stats.TestResult;
import bco.solver.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sentences that open a report: what won, by how much, how surely, and how far more ranks help.
 */
public final class Answer {
  private static final double WORTHWHILE_EFFICIENCY = 0.5;
  private static final int MOST_SERIES = 8;

  private Answer() {}

  public static List<String> of(Analysis analysis) {
    List<String> sentences = new ArrayList<>();
    if (analysis.league().isPresent()) {
      sentences.add(ofLeague(analysis.league().get()));
    } else if (!analysis.contests().isEmpty()) {
      analysis.contests().stream().limit(3).map(Answer::ofContest).forEach(sentences::add);
    } else {
      sentences.add(withoutComparison(analysis));
    }
    sentences.addAll(onScaling(analysis.points()));
    return sentences;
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
    if (runs == 0) {
      return "No run of the plan's own cells has finished yet.";
    }
    return "No two configurations share an instance and seeds, so none is compared. "
        + proven
        + " of "
        + Words.count(runs, "run")
        + " ended with a proof of optimality"
        + (errors.getCount() == 0
            ? "."
            : ", and the mean error is " + Value.rounded(errors.getAverage()).shown() + "%.");
  }

  private static String ofContest(Contest contest) {
    InstanceData instance = contest.instance();
    String on = "On " + instance.name();
    if (contest.isAllTied()) {
      return on
          + ", all "
          + contest.cells().size()
          + " configurations gave the same value on every seed, so none wins.";
    }
    double best = Estimates.mean(contest.values()[0]);
    double lead = contest.duels().get(0).difference().estimate();
    CellData first = contest.cells().get(0);
    String winner =
        contest.byTime()
            ? on
                + ", every run reached "
                + instance.valueInWords(contest.cells().get(0).best())
                + ", so time decides: "
                + quoted(contest.names().get(0))
                + " is fastest, with a mean of "
                + Durations.show(best * 1e9)
                + " against "
                + Durations.show((best + lead) * 1e9)
                + " for "
                + quoted(contest.names().get(1))
                + "."
            : on
                + ", "
                + quoted(contest.names().get(0))
                + " is best, with a mean of "
                + first.shownRounded(first.sign() * best).shown()
                + distance(instance, first.sign() * best)
                + ". "
                + (lead == 0
                    ? "It ties with "
                    : "It leads by " + Value.rounded(lead).shown() + " over ")
                + quoted(contest.names().get(1))
                + ".";
    return winner + " " + significance(contest.duels(), contest.seeds(), "seed");
  }

  private static String distance(InstanceData instance, double mean) {
    double error = instance.errorPercent(mean);
    return Double.isNaN(error)
        ? ""
        : (error == 0
                ? ", which is "
                : ", "
                    + Value.rounded(error).shown()
                    + "% "
                    + Bounds.worseSide(instance.goal())
                    + " ")
            + instance.valueInWords(instance.reference());
  }

  private static String ofLeague(League league) {
    String over = "Over " + league.instances() + " instances, ";
    double[][] scores = league.scores();
    if (Arrays.stream(scores).allMatch(row -> Arrays.equals(row, scores[0]))) {
      return over
          + "all "
          + league.names().size()
          + " configurations have the same mean on each, so none wins.";
    }
    IntFunction<String> score =
        i ->
            "rank "
                + Value.fixed(league.meanRanks()[i], 2).shown()
                + ", "
                + (league.entries().get(1).error() == 0 && league.entries().get(0).error() == 0
                    ? "no error, time "
                        + Durations.show(1e9 * league.entries().get(i).secondsToBest())
                    : "error "
                        + Value.rounded(league.entries().get(i).error()).shown()
                        + league.errorUnit());
    return over
        + (league.byTime() ? "every run reached the best value, so time decides: " : "")
        + quoted(league.names().get(0))
        + " is best of "
        + league.names().size()
        + " (mean "
        + score.apply(0)
        + "). "
        + (league.meanRanks()[0] == league.meanRanks()[1] ? "Level with it is " : "Next is ")
        + quoted(league.names().get(1))
        + " ("
        + score.apply(1)
        + "). "
        + significance(Contest.duels(scores), league.instances(), "instance");
  }

  private static String significance(List<Contest.Duel> duels, int pairs, String pairedBy) {
    TestResult next = duels.get(0).wilcoxon();
    long beaten = duels.stream().filter(Contest.Duel::isSignificant).count();
    if (pairs < 6 && beaten == 0) {
      return "With " + Words.count(pairs, pairedBy) + ", that is too little to call significant.";
    }
    String p = Value.probability(next.p()).shown();
    String first =
        next.isDefined()
            ? "The lead is "
                + (duels.get(0).isSignificant() ? "" : "not ")
                + "significant (Wilcoxon over "
                + Words.count(pairs, pairedBy)
                + ", Hommel's p "
                + (p.startsWith("<") ? p : "= " + p)
                + ")"
            : "The two agree on every " + pairedBy;
    return first
        + (duels.size() == 1
            ? "."
            : "; it beats "
                + (beaten == 0 ? "none" : beaten == duels.size() ? "all" : beaten)
                + " of the other "
                + duels.size()
                + " significantly.");
  }

  private static List<String> onScaling(List<ScalingPoint> points) {
    Map<String, Map<InstanceData, List<ScalingPoint>>> bySeries =
        points.stream()
            .filter(ScalingPoint::canJudgeScaling)
            .collect(
                Collectors.groupingBy(
                    point ->
                        point.series()
                            + (point.cell().setting().isProjected()
                                ? " (projected)"
                                : point.oversubscribed() || point.cell().setting().countsCpuTime()
                                    ? " (in CPU time)"
                                    : ""),
                    LinkedHashMap::new,
                    Collectors.groupingBy(
                        ScalingPoint::instance, LinkedHashMap::new, Collectors.toList())));
    List<String> sentences = new ArrayList<>();
    Map<String, List<String>> seriesByVerdict =
        bySeries.entrySet().stream()
            .limit(MOST_SERIES)
            .collect(
                Collectors.groupingBy(
                    series -> verdict(series.getValue().values()),
                    LinkedHashMap::new,
                    Collectors.mapping(series -> quoted(series.getKey()), Collectors.toList())));
    seriesByVerdict.forEach(
        (verdict, series) ->
            sentences.add("With " + String.join(" or ", series) + ", " + verdict + "."));
    points.stream()
        .filter(point -> !point.canJudgeScaling())
        .mapToInt(ScalingPoint::ranks)
        .min()
        .ifPresent(
            ranks ->
                sentences.add(
                    "From "
                        + ranks
                        + " ranks on, runs had more ranks than cores, so their wall times say nothing about scaling."));
    return sentences;
  }

  /** Takes the median over the instances. */
  private static String verdict(Collection<List<ScalingPoint>> byInstance) {
    int knee =
        byInstance.stream()
            .mapToInt(Answer::knee)
            .sorted()
            .skip((byInstance.size() - 1) / 2)
            .findFirst()
            .orElseThrow();
    int most =
        byInstance.stream().flatMap(List::stream).mapToInt(ScalingPoint::ranks).max().orElseThrow();
    boolean dividesWork = byInstance.iterator().next().get(0).dividesWork();
    if (knee == 1) {
      return dividesWork
          ? "efficiency is under 50% from the start"
          : "up to " + Words.count(most, "rank") + " bring no significant gain over one";
    }
    return (dividesWork
            ? "efficiency stays above 50% up to "
            : knee == most ? "more ranks still pay at " : "there is no significant gain past ")
        + knee
        + " ranks"
        + (knee == most ? ", the most that can be judged" : "");
  }

  private static String quoted(String name) {
    return "“" + name + "”";
  }

  /** Returns the ranks past which more do not pay, or 1. */
  private static int knee(List<ScalingPoint> line) {
    if (line.get(0).dividesWork()) {
      return line.stream()
          .filter(point -> point.wallSpeedup().estimate() >= WORTHWHILE_EFFICIENCY * point.ranks())
          .mapToInt(ScalingPoint::ranks)
          .max()
          .orElse(1);
    }
    List<CellData> cells =
        Stream.concat(Stream.of(line.get(0).baseline()), line.stream().map(ScalingPoint::cell))
            .toList();
    return IntStream.range(0, cells.size())
        .filter(i -> !isBeaten(cells.get(i), cells.subList(i + 1, cells.size())))
        .map(i -> cells.get(i).setting().ranks())
        .findFirst()
        .orElseThrow();
  }

  /**
   * Says whether any larger cell is significantly better: in value, or in time where the values
   * agree.
   */
  private static boolean isBeaten(CellData cell, List<CellData> larger) {
    double[] p =
        larger.stream()
            .mapToDouble(
                other -> {
                  Pairs pairs = Pairs.of(cell, other);
                  double[] gains = pairs.differences(cell::loss, other::loss);
                  TestResult test =
                      PairedTests.wilcoxon(
                          Arrays.stream(gains).allMatch(gain -> gain == 0)
                              ? pairs.differences(cell::secondsToBest, other::secondsToBest)
                              : gains);
                  return test.effect() > 0 ? test.p() : 1;
                })
            .toArray();
    return Arrays.stream(PairedTests.hommel(p))
        .anyMatch(adjusted -> adjusted < TestResult.SIGNIFICANCE);
  }
}
