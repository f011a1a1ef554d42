package bco.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
  private static final Objective PROFIT = Objective.maximise("profit").withRealValues();

  @Property(seed = "1")
  void betterRealValuesNeverCostMore(
      @ForAll long firstBits, @ForAll long secondBits, @ForAll boolean maximised) {
    Objective objective = new Objective("x", maximised, true, 0);
    double first = Math.scalb((double) firstBits, (int) (secondBits % 200));
    double second = Math.scalb((double) secondBits, (int) (firstBits % 200));
    int order = Long.signum(Long.compare(objective.cost(first), objective.cost(second)));
    assertThat(order).isIn(0, (int) Math.signum(maximised ? second - first : first - second));
    assertThat(objective.value(objective.cost(first)))
        .isCloseTo(first, within(Math.abs(first) * 1e-12));
    long written = objective.costOf(objective.decimal(objective.cost(first))).orElseThrow();
    assertThat(objective.reaching(written)).isGreaterThanOrEqualTo(objective.cost(first));
  }

  @Test
  void sumsThatDifferByRoundingAreOneValue() {
    assertThat(PROFIT.cost(0.1 + 0.2)).isEqualTo(PROFIT.cost(0.3));
    assertThat(PROFIT.show(PROFIT.cost(0.1 + 0.2))).isEqualTo("0.3");
    assertThat(PROFIT.cost(-0.0)).isEqualTo(PROFIT.cost(0));
    assertThat(PROFIT.agree(PROFIT.cost(1e6), PROFIT.cost(1e6 + 1e-4))).isTrue();
    assertThat(PROFIT.agree(PROFIT.cost(1e6), PROFIT.cost(1e6 + 1e-2))).isFalse();
  }

  @Test
  void wholeValuesStayExact() {
    Objective score = Objective.maximise("score");
    assertThat(score.show(score.cost(4_000_000_000_000_000_001L))).isEqualTo("4000000000000000001");
    assertThat(score.cost(5)).isLessThan(score.cost(4));
    assertThat(score.costOf(new BigDecimal("1.5"))).isEmpty();
    assertThatThrownBy(() -> score.cost(1.5)).hasMessageContaining("withRealValues");
    assertThatThrownBy(() -> PROFIT.cost(Double.NaN)).hasMessageContaining("finite");
  }
}
