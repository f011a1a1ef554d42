package bco.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Rng;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every statistic to R's value, which expected.R wrote down. */
class StatisticsTest {
  /** Reports show three decimals. R's own Dunnett p-values are simulated, to about 1e-5. */
  private static final double TOLERANCE = 5e-5;

  private static JsonNode expected() throws IOException {
    try (InputStream in = StatisticsTest.class.getResourceAsStream("expected.json")) {
      return new ObjectMapper().readTree(in);
    }
  }

  private static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static double[] all(TestResult test) {
    return DoubleStream.of(test.statistic(), test.p(), test.effect())
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"no_ties", "ties", "few_values", "two_groups", "tiny", "skewed_and_long"})
  void agreesWithR(String name) throws IOException {
    JsonNode r = expected().get("samples").get(name);
    double[][] y =
        r.get("sample").valueStream().map(StatisticsTest::numbers).toArray(double[][]::new);
    List<double[]> differences =
        Arrays.stream(y)
            .skip(1)
            .map(
                other ->
                    IntStream.range(0, other.length).mapToDouble(i -> other[i] - y[0][i]).toArray())
            .toList();
    RepeatedMeasures model = new RepeatedMeasures(y);
    Interval interval = Estimates.meanInterval(differences.get(0));

    Map<String, double[]> ours = new HashMap<>();
    ours.put(
        "quartiles",
        DoubleStream.of(0.25, 0.5, 0.75).map(p -> Estimates.quantile(y[0], p)).toArray());
    ours.put("deviation", new double[] {Estimates.deviation(y[0])});
    ours.put("interval", new double[] {interval.low(), interval.high()});
    ours.put("anova", all(model.anova()));
    ours.put("corrected_p", new double[] {model.corrected().p()});
    ours.put("mauchly", all(model.sphericity()));
    ours.put("shapiro", all(model.normality()));
    ours.put("friedman", all(RankTests.friedman(y)));
    ours.put("kruskal", all(RankTests.kruskalWallis(y)));
    ours.put("mean_ranks", RankTests.meanRanks(y));
    ours.put(
        "critical_difference",
        new double[] {ManyComparisons.criticalDifference(y.length, y[0].length)});
    ours.put(
        "dunnett_p",
        IntStream.range(1, y.length).mapToDouble(group -> model.dunnett(group, 0).p()).toArray());
    ours.put(
        "student_p",
        PairedTests.hommel(
            differences.stream().mapToDouble(d -> PairedTests.student(d).p()).toArray()));
    ours.put(
        "cohen_d",
        differences.stream().mapToDouble(d -> PairedTests.student(d).effect()).toArray());
    ours.put(
        "wilcoxon_p",
        PairedTests.hommel(
            differences.stream().mapToDouble(d -> PairedTests.wilcoxon(d).p()).toArray()));
    ours.put(
        "rank_biserial",
        differences.stream().mapToDouble(d -> PairedTests.wilcoxon(d).effect()).toArray());
    ours.forEach(
        (statistic, values) ->
            assertThat(values)
                .as(statistic)
                .containsExactly(numbers(r.path(statistic)), within(TOLERANCE)));
  }

  @Test
  void hommelAgreesWithROnManyTests() throws IOException {
    JsonNode r = expected().get("hommel");
    assertThat(PairedTests.hommel(numbers(r.get("raw"))))
        .containsExactly(numbers(r.get("adjusted")), within(1e-12));
  }

  @Test
  void constantSamplesLeaveEveryTestUndefined() {
    double[][] same = {{800, 800, 800}, {800, 800, 800}, {800, 800, 800}};
    RepeatedMeasures model = new RepeatedMeasures(same);
    assertThat(
            List.of(
                model.anova(),
                model.corrected(),
                model.sphericity(),
                model.normality(),
                model.dunnett(1, 0),
                RankTests.friedman(same),
                RankTests.kruskalWallis(same),
                PairedTests.student(new double[3]),
                PairedTests.wilcoxon(new double[3])))
        .noneMatch(TestResult::isDefined);
  }

  @Test
  void theBootstrapIntervalOfAMeanIsNearStudents() {
    Rng random = Rng.of(1, 0);
    double[] values = DoubleStream.generate(random::nextDouble).limit(200).toArray();
    Interval bootstrap =
        Estimates.bootstrap(values.length, sample -> Estimates.sum(values, sample) / values.length);
    assertThat(bootstrap.low()).isCloseTo(Estimates.meanInterval(values).low(), within(0.004));
    assertThat(bootstrap.high()).isCloseTo(Estimates.meanInterval(values).high(), within(0.004));
  }
}
