package bco.report.chapter;

import bco.report.analysis.Analysis;
import bco.report.analysis.Contest;
import bco.report.analysis.League;
import bco.report.chart.RankDiagram;
import bco.report.page.Block;
import bco.report.page.Chapter;
import bco.report.page.Figure;
import bco.report.page.Paragraph;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.report.stats.RankTests;
import bco.report.stats.RepeatedMeasures;
import bco.report.stats.TestResult;
import java.util.ArrayList;
import java.util.List;

/** Tests of whether configurations differ, on each instance and across them. */
public final class StatisticsChapter {
  private static final int MOST_REMARKS = 6;

  private final Table anova =
      new Table(
          "anova",
          "Repeated-measures ANOVA over seeds, with generalised η². If Mauchly's p is small, sphericity fails and the Greenhouse–Geisser p is the one to read. If Shapiro–Wilk's p is small, the residuals are not normal and the rank tests are safer. A dash marks a check that the sample cannot support.");
  private final Table ranks =
      new Table(
          "rank-tests",
          "Friedman's test over seeds, with Kendall's W, and the Kruskal–Wallis test, which ignores the pairing, with ε².");
  private final Table duels =
      new Table(
          "against-the-best",
          "Each configuration against its instance's best, paired by seed. The t-test and Wilcoxon's test have Hommel's correction; d is Cohen's and r the rank-biserial correlation. The best was picked from the same runs, which makes all these p-values somewhat optimistic. A dash marks a test that equal differences leave undefined.");
  private final List<String> remarks = new ArrayList<>();

  private StatisticsChapter() {}

  public static Chapter of(Analysis analysis) {
    StatisticsChapter chapter = new StatisticsChapter();
    analysis.contests().forEach(chapter::add);
    List<Block> blocks = new ArrayList<>();
    if (analysis.ranking().places().size() > 1) {
      blocks.add(FirstScreen.standings(analysis.ranking(), "ranking", Integer.MAX_VALUE));
    }
    analysis.league().ifPresent(league -> blocks.addAll(acrossInstances(league)));
    chapter.remarks.stream().limit(MOST_REMARKS).map(Paragraph::of).forEach(blocks::add);
    if (chapter.remarks.size() > MOST_REMARKS) {
      blocks.add(
          Paragraph.of(
              "Such remarks apply "
                  + (chapter.remarks.size() - MOST_REMARKS)
                  + " more times; the tables name what is compared, and leave out instances with nothing to test."));
    }
    blocks.addAll(List.of(chapter.anova, chapter.ranks, chapter.duels));
    return new Chapter("Statistics", blocks);
  }

  private void add(Contest contest) {
    String on = "On " + contest.instance().name() + ", ";
    if (contest.isAllTied() || contest.seeds() < 2) {
      remarks.add(
          on
              + (contest.isAllTied()
                  ? "all configurations gave the same value on every seed"
                  : "the configurations share a single seed")
              + ", so there is nothing to test.");
      return;
    }
    if (contest.byTime()) {
      remarks.add(on + "every run found the same value, so the tests compare times to it.");
    }
    if (contest.entered() > contest.cells().size()) {
      remarks.add(
          on
              + "the tests take "
              + contest.cells().size()
              + " of "
              + contest.entered()
              + " cells: the best, each group at its best numeric setting, and none with under half of the runs.");
    }
    RepeatedMeasures model = new RepeatedMeasures(contest.values());
    if (model.anova().isDefined()) {
      start(anova, contest)
          .put("F", Value.fixed(model.anova().statistic(), 2))
          .put("p", Value.probability(model.anova().p()))
          .put("η²", Value.fixed(model.anova().effect(), 3))
          .put("Mauchly p", Value.probability(model.sphericity().p()))
          .put("Greenhouse–Geisser ε", Value.fixed(model.epsilon(), 3))
          .put("Corrected p", Value.probability(model.corrected().p()))
          .put("Shapiro–Wilk p", Value.probability(model.normality().p()));
    } else {
      remarks.add(
          on
              + "the configurations differ by the same amount on every seed, which leaves no variance to analyse; the rank tests still apply.");
    }
    TestResult friedman = RankTests.friedman(contest.values());
    TestResult kruskal = RankTests.kruskalWallis(contest.values());
    start(ranks, contest)
        .put("Friedman χ²", Value.fixed(friedman.statistic(), 2))
        .put("Friedman p", Value.probability(friedman.p()))
        .put("Kendall W", Value.fixed(friedman.effect(), 3))
        .put("Kruskal–Wallis H", Value.fixed(kruskal.statistic(), 2))
        .put("Kruskal–Wallis p", Value.probability(kruskal.p()))
        .put("ε²", Value.fixed(kruskal.effect(), 3));
    for (Contest.Duel duel : contest.duels()) {
      duels
          .row()
          .put("Instance", contest.instance().name())
          .put("Compared", contest.response())
          .put("Best", contest.names().get(0))
          .put("Other", contest.names().get(duel.other()))
          .put("Worse by", duel.difference(), Value::rounded)
          .put("Dunnett p", Value.probability(model.dunnett(duel.other(), 0).p()))
          .put("t-test p", Value.probability(duel.student().p()))
          .put("d", Value.fixed(duel.student().effect(), 2))
          .put("Wilcoxon p", Value.probability(duel.wilcoxon().p()))
          .put("r", Value.fixed(duel.wilcoxon().effect(), 2));
    }
  }

  private static Table start(Table table, Contest contest) {
    return table
        .row()
        .put("Instance", contest.instance().name())
        .put("Compared", contest.response())
        .put("Cells", contest.cells().size())
        .put("Seeds", contest.seeds());
  }

  private static List<Block> acrossInstances(League league) {
    TestResult friedman = RankTests.friedman(league.scores());
    if (!friedman.isDefined()) {
      return List.of(
          Paragraph.of(
              "All configurations have the same mean on every instance, so there is nothing to rank."));
    }

    Table table =
        new Table(
            "across-instances",
            (league.entered() > league.names().size()
                    ? "The best "
                        + league.names().size()
                        + " of "
                        + league.entered()
                        + " configurations across "
                    : "Across ")
                + league.instances()
                + " instances: Friedman χ² "
                + Value.fixed(friedman.statistic(), 2).shown()
                + ", p "
                + Value.probability(friedman.p()).shown()
                + ", Kendall's W "
                + Value.fixed(friedman.effect(), 3).shown()
                + ". Wilcoxon's test is against the first row, over the instances, with Hommel's correction.");
    List<Contest.Duel> duels = Contest.duels(league.scores());
    for (int i = 0; i < league.names().size(); i++) {
      table
          .row()
          .put("Configuration", league.names().get(i))
          .put("Mean rank", Value.fixed(league.meanRanks()[i], 2))
          .put(
              league.errorUnit().isEmpty() ? "Mean error" : "Mean error (%)",
              Value.rounded(league.entries().get(i).error()))
          .put("Mean time to best (s)", Value.rounded(league.entries().get(i).secondsToBest()))
          .put("Mean moves", Value.rounded(league.entries().get(i).moves()));
      if (i > 0) {
        table
            .put("Wilcoxon p", Value.probability(duels.get(i - 1).wilcoxon().p()))
            .put("r", Value.fixed(duels.get(i - 1).wilcoxon().effect(), 2));
      }
    }
    RankDiagram diagram =
        new RankDiagram(league.names(), league.meanRanks(), league.criticalDifference());
    return List.of(
        new Figure(
            "critical-difference",
            "Critical-difference diagram, by mean error; where that is zero and times are comparable, by time. Configurations under one black bar do not differ by Nemenyi's test at the 5% level.",
            league.bases(),
            List.of(diagram),
            1,
            diagram.height()),
        table);
  }
}
