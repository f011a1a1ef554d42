package bco.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Variant;
import bco.parallel.Digits;
import bco.solver.Checkout;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantTest {
  private static final Bco FOUR =
      Bco.on(new Digits(Digits.Flaw.NONE))
          .iterations(40)
          .option("transport", "simulated")
          .option("ranks", 4);

  private record Arcs(String name, IntUnaryOperator next) implements Variant.Topology {
    @Override
    public int[] receivers(int rank, int ranks) {
      return new int[] {next.applyAsInt(rank)};
    }
  }

  private record Policy(String name, boolean sends) implements Variant.Migration {
    @Override
    public boolean sends(long iterations, boolean improved, double progress) {
      return sends;
    }
  }

  private record Steadfast(String name, double always) implements Variant.LoyaltyFunction {
    @Override
    public double probability(double quality, int pass, long iteration) {
      return always;
    }
  }

  private record Favouring(String name, boolean theBest) implements Variant.RecruitmentRule {
    @Override
    public double weight(double quality, double rank, int recruiters) {
      return Math.pow(theBest ? quality : 1 - quality, 20);
    }
  }

  private static JsonNode recordOf(Bco bco) {
    return Checkout.records(bco.run().json()).get(0);
  }

  /** Returns the solutions that each rank sent, by "from>to". */
  private static Map<String, Integer> solutionsSent(Bco bco) {
    Map<String, Integer> sent = new TreeMap<>();
    for (JsonNode rank : recordOf(bco).get("rank_details")) {
      rank.get("sent")
          .valueStream()
          .filter(arc -> arc.get("solutions").asInt() > 0)
          .forEach(
              arc ->
                  sent.merge(
                      rank.get("rank") + ">" + arc.get("to"),
                      arc.get("solutions").asInt(),
                      Integer::sum));
    }
    return sent;
  }

  @Test
  void solutionsTravelOnlyAlongTheTopology() {
    Bco pairs = FOUR.with(new Arcs("pairs", rank -> rank ^ 1)).option("strategy", "pairs");
    assertThat(solutionsSent(pairs)).containsOnlyKeys("0>1", "1>0", "2>3", "3>2");
    assertThat(recordOf(pairs).get("strategy").asText()).isEqualTo("pairs");
    assertThat(pairs.run().warnings()).anyMatch(warning -> warning.contains("not connected"));
    assertThat(FOUR.option("strategy", "torus").run().warnings())
        .noneMatch(warning -> warning.contains("not connected"));
  }

  @Test
  void aPolicyAndTheIntervalDecideHowOftenRanksSend() {
    Bco eager = FOUR.with(new Policy("eager", true)).option("migration", "eager");
    assertThat(solutionsSent(FOUR.with(new Policy("never", false)).option("migration", "never")))
        .isEmpty();
    assertThat(solutionsSent(eager.option("exchange-interval", 10)).values())
        .hasSize(4)
        .allMatch(count -> count == 3);
    assertThat(solutionsSent(eager).values()).hasSize(4).allMatch(count -> count > 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ring", "blackboard", "cbco-scaled", "hypercube"})
  void aLongIntervalSendsLess(String strategy) {
    ToIntFunction<Bco> total =
        bco ->
            solutionsSent(bco.option("strategy", strategy)).values().stream()
                .mapToInt(count -> count)
                .sum();
    assertThat(total.applyAsInt(FOUR.option("exchange-interval", 20)))
        .isPositive()
        .isLessThan(total.applyAsInt(FOUR));
  }

  @Test
  void rulesOfTheColonyChangeTheSearch() {
    Bco one = Bco.on(new Digits(Digits.Flaw.NONE)).iterations(5).option("bees", 20);
    ToDoubleFunction<Bco> mean =
        bco ->
            IntStream.range(0, 20)
                .mapToDouble(seed -> bco.seed(seed).run().value())
                .average()
                .orElseThrow();
    Function<Double, Bco> loyal =
        always -> one.with(new Steadfast("mine", always)).option("loyalty", "mine");
    assertThat(mean.applyAsDouble(loyal.apply(0.0)))
        .isLessThan(mean.applyAsDouble(loyal.apply(1.0)));
    Function<Boolean, Bco> recruiting =
        best -> loyal.apply(0.5).with(new Favouring("own", best)).option("recruitment", "own");
    assertThat(mean.applyAsDouble(recruiting.apply(true)))
        .isLessThan(mean.applyAsDouble(recruiting.apply(false)));
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(FOUR.with(new Arcs("off", rank -> rank + 1)).option("strategy", "off")::run)
        .hasMessageContaining("rank 3 of 4 send to rank 4");
    assertThatThrownBy(FOUR.with(new Arcs("ring", rank -> 0))::run)
        .hasMessageContaining("is taken");
    assertThatThrownBy(FOUR.option("strategy", "tours")::run).hasMessageContaining("torus");
    assertThatThrownBy(FOUR.option("strategy", "dbco").option("exchange-interval", 3)::run)
        .hasMessageContaining("has no meaning");
  }
}
