package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.cli.InProcess;
import bco.kernel.problem.Source;
import bco.parallel.measure.Host;
import bco.solver.Checkout;
import bco.solver.record.Folders;
import bco.solver.record.RecordFiles;
import bco.study.StudyFixture;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports of real studies, in a real browser. */
class ReportTest {
  private static final String HOSTILE = "=<img src=x onerror=alert(1)> 50% $x_{1} & \\co, #\"";
  private static final String SIMULATED = "algorithm = 'bcoc'|transport = 'simulated'|";

  /** True for a figure in which two labels overlap. */
  private static final String LABELS_OVERLAP =
      """
      [...e.querySelectorAll('text')].map(t => t.getBoundingClientRect()).some((a, i, all) => all.slice(0, i).some(
        b => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3))""";

  private static Browser browser;

  @TempDir private Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    browser.close();
  }

  private StudyFixture run(String plan) throws IOException {
    StudyFixture study = StudyFixture.in(folder, plan);
    InProcess.succeeding(InProcess.study(study, "run"));
    browser.open(study.out().resolve("report.html"));
    assertThat(browser.each(".first > *", "e.getBoundingClientRect().bottom <= innerHeight"))
        .hasSize(3)
        .containsOnly("true");
    assertThat(browser.each("details", "[e.open, e.open = true]")).containsOnly("false,true");
    assertThat(
            browser.each("html, .scroll", "e.scrollWidth > e.clientWidth ? e.parentNode.id : ''"))
        .containsOnly("");
    assertThat(browser.each("a", "e.getAttribute('href')"))
        .isNotEmpty()
        .allMatch(link -> Files.exists(study.out().resolve(link)));
    assertThat(browser.each("body", "e.innerText").get(0))
        .doesNotContain("NaN", "Infinity", "null");
    return study;
  }

  private static void assertFiguresDrawn(String... names) {
    assertThat(browser.each("figure:has(svg)", "e.id.replace('figure-', '')"))
        .containsExactlyInAnyOrder(names);
    assertThat(
            browser.each(
                "svg",
                "e.getBoundingClientRect().width > 600 && e.querySelectorAll('path, line, rect').length > 10 && e.querySelectorAll('text').length > 4"))
        .containsOnly("true");
    assertThat(browser.each("figure:has(svg)", "(" + LABELS_OVERLAP + ") ? e.id : ''"))
        .containsOnly("");
  }

  private static List<CSVRecord> csv(StudyFixture study, String table) throws IOException {
    try (BufferedReader text =
        Files.newBufferedReader(study.out().resolve("tables/" + table + ".csv"))) {
      return CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
    }
  }

  private static String answer() {
    return browser.each(".answer", "e.innerText").get(0);
  }

  @Test
  void aScalingStudyGetsItsViewsWithProjectionsMarked() throws IOException {
    Files.copy(Path.of(Checkout.HARD), folder.resolve("b.txt"));
    StudyFixture study =
        run(
            "instances = ['?.txt']|runs = 8|[grid]|"
                + SIMULATED
                + "strategy = ['dbco', 'ring', 'blackboard']|ranks = [2, 8]|iterations = 96");
    assertThat(browser.each("h2", "e.innerText"))
        .containsExactly("Scaling", "Topologies", "Statistics", "Cells", "Provenance");
    assertFiguresDrawn(
        "headline",
        "speedup-equal-quality",
        "speedup-fixed-work",
        "speedup-time-to-target",
        "quality-at-equal-time",
        "best-over-time",
        "run-time-distribution",
        "run-length-distribution",
        "time-shares",
        "percentiles",
        "critical-difference");
    assertThat(answer())
        .contains(
            "the projected speedup of 8 ranks over the best sequential run is",
            "against independent ranks",
            "a guess that was not measured")
        .doesNotContain("dbco");
    assertThat(browser.each("#figure-quality-at-equal-time", "e.textContent").get(0))
        .contains("dash-dotted", "sequential, same total CPU time");
    assertThat(Folders.list(study.out().resolve("figures"), ".svg"))
        .hasSize(11)
        .allSatisfy(figure -> assertThat(figure).content().contains("PROJECTED"));

    CSVRecord onEight = csv(study, "speedup-fixed-work").get(1);
    double speedup = Double.parseDouble(onEight.get("Speedup"));
    assertThat(onEight.get("Times are")).isEqualTo("projected");
    assertThat(speedup).isBetween(7.5, 8.0);
    assertThat(Double.parseDouble(onEight.get("Karp–Flatt")))
        .isCloseTo((8 / speedup - 1) / 7, within(1e-9));

    Path log =
        Folders.list(study.out().resolve("histograms"), ".hlog").stream()
            .filter(file -> Folders.nameOf(file).startsWith("ring-8-projected"))
            .findFirst()
            .orElseThrow();
    try (HistogramLogReader reader = new HistogramLogReader(log.toFile())) {
      assertThat(((Histogram) reader.nextIntervalHistogram()).getTotalCount())
          .isEqualTo(8 * 8 * 96);
    }
  }

  @Test
  void expectedRunningTimeCountsFailedRunsAndAnUnreachedTargetIsNoNumber() throws IOException {
    StudyFixture study =
        run(
            "instances = ['a.txt']|runs = 12|[grid]|"
                + SIMULATED
                + "ranks = 2|iterations = 60|target = [800, 809]");
    List<CSVRecord> rows = csv(study, "speedup-time-to-target");
    assertThat(List.of(rows.get(0).get("ERT (s)"), rows.get(0).get("Speedup")))
        .containsExactly("not reached", "");

    List<JsonNode> runs =
        study.records().stream()
            .filter(
                run ->
                    run.get("strategy").asText().equals("ring")
                        && run.at("/parameters/target").asInt() == 809)
            .toList();
    Predicate<JsonNode> hit = run -> run.get("objective").asInt() <= 809;
    long hits = runs.stream().filter(hit).count();
    assertThat(hits).isBetween(1L, 11L);
    double spent =
        runs.stream()
            .mapToDouble(run -> run.get(hit.test(run) ? "seconds_to_best" : "seconds").asDouble())
            .sum();
    assertThat(Double.parseDouble(rows.get(1).get("ERT (s)")))
        .isCloseTo(spent / (double) hits, within(1e-5));
  }

  @Test
  void oversubscribedRunsGetNoSpeedup() throws IOException {
    StudyFixture study =
        run(
            "instances = ['a.txt']|runs = 3|[grid]|algorithm = 'bcoc'|strategy = 'dbco'|iterations = 500|ranks = "
                + (Host.current().coreCount() + 1));
    for (String table : List.of("speedup-fixed-work", "speedup-time-to-target")) {
      assertThat(csv(study, table))
          .singleElement()
          .satisfies(
              row ->
                  assertThat(List.of(row.get("Times are"), row.get("Speedup")))
                      .containsExactly("oversubscribed", ""));
      assertThat(study.out().resolve("tables/" + table + ".tex"))
          .content()
          .contains("& oversubscribed &");
    }
    assertThat(answer()).contains("say nothing about scaling");
    assertThat(study.out().resolve("figures/time-shares.svg")).content().contains("OVERSUBSCRIBED");
  }

  @Test
  void aSweepGetsItsParameterFiguresAndItsLeaders() throws IOException {
    run(
        "instances = ['a.txt']|runs = 12|[grid]|"
            + SIMULATED
            + "loyalty = ['p0', 'p2']|bees = [1, 10]|passes = [2, 5, 50]|iterations = 60");
    assertThat(browser.each("h2", "e.innerText"))
        .containsExactly("Convergence", "Parameters", "Statistics", "Cells", "Provenance");
    assertFiguresDrawn(
        "headline",
        "best-over-time",
        "run-time-distribution",
        "run-length-distribution",
        "heat-maps",
        "profiles",
        "recruiters",
        "box-plots");
    assertThat(answer()).containsPattern("\\d of the 12 cannot be told apart: “[^”]*bees 10");
  }

  @Test
  void whenEveryRunFindsTheOptimumItSaysSoInWords() throws IOException {
    run(
        "instances = ['a.txt']|runs = 6|[grid]|transport = 'simulated'|bees = [1, 2]|iterations = 100");
    assertThat(answer()).containsPattern("equal values, \\S+ times as fast|none wins");
  }

  @Test
  void acrossInstancesTimeBreaksTiesButNeverOutweighsAnError() throws IOException {
    StudyFixture study =
        run(
            "instances = ['"
                + Checkout.ROOT.resolve("instances/planted100_3sat_*.cnf")
                + "']|runs = 4|[grid]|transport = 'simulated'|algorithm = ['schoening', 'rand-bcoi', 'probsat']|max-moves = 50000");
    assertThat(
            csv(study, "across-instances").stream()
                .map(row -> row.get("Configuration").replaceFirst("[, ].*", "")))
        .containsExactly("probsat", "rand-bcoi", "schoening");
    assertThat(answer()).contains("“probsat").contains("times as fast");
  }

  @Test
  void anUnfinishedStudySaysWhatIsMissing() throws IOException {
    StudyFixture study =
        run("instances = ['a.txt']|runs = 4|[grid]|" + SIMULATED + "ranks = 2|iterations = 9");
    Path records = RecordFiles.in(study.out().resolve("runs")).get(0);
    List<String> lines = Files.readAllLines(records);
    for (int kept : new int[] {5, 1, 0}) {
      Files.write(records, lines.subList(0, kept));
      assertThat(InProcess.succeeding(InProcess.bco("report", study.out())).out())
          .contains("it lacks " + (16 - kept) + " runs")
          .doesNotContain("NaN");
    }
    assertThat(csv(study, "missing")).hasSize(4);
    assertThat(study.out().resolve("figures")).isEmptyDirectory();
  }

  @Test
  void aDefaultThatDependsOnTheInstanceIsOneConfiguration() throws IOException {
    Files.copy(Path.of(Checkout.HARD), folder.resolve("b.txt"));
    String limits = "|transport = 'simulated'|time = '0.2ms * n'|";
    StudyFixture study =
        run(
            "instances = ['?.txt']|runs = 6|[[grid]]|algorithm = ['bcoi', 'bcoc']"
                + limits
                + "[[grid]]|algorithm = 'bcoi'|moves = 1"
                + limits);
    assertThat(csv(study, "ranking").stream().map(row -> row.get("Configuration")))
        .containsExactlyInAnyOrder(
            "bcoi (projected)", "bcoi, moves 1 (projected)", "bcoc (projected)");
    assertThat(answer()).containsPattern("of (the )?3");
  }

  @Test
  void costsThatAllSimulationsShareAreNoPartOfAName() throws IOException {
    String ring = "[[grid]]|strategy = 'ring'|ranks = 2|iterations = 9|";
    StudyFixture study =
        run("instances = ['a.txt']|" + ring + "transport = 'simulated'|move-cost = '1us'|" + ring);
    assertThat(csv(study, "speedup-time-to-target").stream().map(row -> row.get("Strategy")))
        .containsExactly("ring", "ring, threads");
  }

  @Test
  void aCellThatThePlanReachesInTwoWaysCountsForBoth() throws IOException {
    Files.copy(Path.of(Checkout.HARD), folder.resolve("b.txt"));
    StudyFixture study =
        run("instances = ['?.txt']|[grid]|" + SIMULATED + "iterations = [12, '1 * machines']");
    assertThat(study.records()).hasSize(3);
    assertThat(csv(study, "ranking").stream().map(row -> row.get("Configuration")))
        .containsExactlyInAnyOrder(
            "iterations 12 (projected)", "iterations 1 * machines (projected)");
  }

  @Test
  void seedsThatThePlanNoLongerHasAreLeftOutWithANote() throws IOException {
    run("instances = ['a.txt']|runs = 5|[grid]|" + SIMULATED + "iterations = 9|bees = 2");
    StudyFixture study =
        run("instances = ['a.txt']|runs = 3|[grid]|" + SIMULATED + "iterations = 9|bees = [2, 3]");
    assertThat(csv(study, "cells")).extracting(row -> row.get("Runs")).containsExactly("3", "3");
    assertThat(answer()).contains("Left out: 2 records with seeds that the plan no longer has");
  }

  @Test
  void aSingleValueGetsAnAxisOfRoundNumbers() throws IOException {
    run(
        "instances = ['a.txt']|runs = 2|[grid]|transport = 'simulated'|ranks = 2|iterations = 100|bees = [1, 10]");
    assertThat(browser.each("svg text", "e.textContent"))
        .noneMatch(label -> label.matches(".*\\.(999|000)\\d.*") && !label.startsWith("0."));
  }

  @Test
  void shippedReportsLinkToNothingThatIsNotShipped() {
    assertThat(
            Folders.list(Checkout.ROOT.resolve("results"), "").stream()
                .map(study -> study.resolve("report.html"))
                .filter(Files::exists))
        .isNotEmpty()
        .noneMatch(page -> Source.of(page).text().contains("<a "));
  }

  @Test
  void namesStayText() throws IOException {
    Files.copy(Path.of(Checkout.HARD), folder.resolve(HOSTILE));
    StudyFixture study =
        run(
            "name = '"
                + HOSTILE
                + "'|instances = ['"
                + HOSTILE
                + "']|runs = 2|[grid]|"
                + SIMULATED
                + "ranks = 2|iterations = 9");
    assertThat(browser.each("h1", "e.innerText")).containsExactly(HOSTILE);
    assertThat(browser.each("svg text", "e.textContent")).contains(HOSTILE);
    assertThat(browser.each("img, script", "e.tagName")).isEmpty();
    assertThat(csv(study, "cells").get(0).get("Instance")).isEqualTo("'" + HOSTILE);
    assertThat(study.out().resolve("tables/cells.tex"))
        .content()
        .contains(
            "=\\textless{}img src=x onerror=alert(1)\\textgreater{} 50\\% \\$x\\_\\{1\\} \\& \\textbackslash{}co, \\#");
  }

  @Test
  void recordsFromSolveNeedNoPlanAndTheirCommandRepeatsThem() throws IOException {
    String records =
        InProcess.bco(
                "solve --algorithm bcoc --machines 11 --iterations 9 --runs 2 --json",
                Checkout.SMALL)
            .out();
    Files.writeString(folder.resolve("mine.jsonl"), records);
    InProcess.succeeding(InProcess.bco("report", folder));
    browser.open(folder.resolve("report.html"));
    String repeated =
        InProcess.succeeding(
                Product.run(
                    Product.process(
                        "sh",
                        "-c",
                        "./" + browser.each("pre", "e.textContent").get(0) + " --json")))
            .out();
    assertThat(Checkout.records(repeated))
        .extracting(run -> run.get("solution"))
        .isEqualTo(Checkout.records(records).stream().map(run -> run.get("solution")).toList());
  }

  @Test
  void aSingleRunGetsItsScheduleConvergenceAndTimings() {
    Path page = folder.resolve("run.html");
    InProcess.solve("--algorithm bcoc --iterations 200 --ranks 2 --report", page, Checkout.SMALL);
    browser.open(page);
    assertFiguresDrawn("gantt", "convergence", "percentiles");
    assertThat(folder.toFile().list()).containsExactly("run.html");
  }
}
