package bco.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Objective;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Shape;
import bco.solver.Checkout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShapeTest {
  private static final int N = 12;
  private static final Objective LEAST = Objective.minimise("cost");

  /** Only the reversed order costs 0. */
  private static double misplacement(int[] order) {
    int sum = 0;
    for (int at = 0; at < N; at++) {
      sum += Math.abs(order[at] - (N - 1 - at));
    }
    return sum;
  }

  private static double matches(int[] choices) {
    int sum = 0;
    for (int at = 0; at < N; at++) {
      sum += choices[at] == at % 3 ? 1 : 0;
    }
    return sum;
  }

  private static double squaresFromOne(double[] point) {
    double sum = 0;
    for (double x : point) {
      sum += (x - 1) * (x - 1);
    }
    return sum;
  }

  private static Stream<Arguments> shapes() {
    Shape.Whole order = Shape.permutation(N, LEAST, ShapeTest::misplacement);
    Shape.Whole choices = Shape.choices(N, 3, Objective.maximise("matches"), ShapeTest::matches);
    Shape.Real point = Shape.reals(4, -3, 3, LEAST, ShapeTest::squaresFromOne);
    return Stream.of(
        Arguments.of(order, 0),
        Arguments.of(choices, N),
        Arguments.of(point, 0),
        Arguments.of(
            choices.withChange(
                (all, at, to) -> (to == at % 3 ? 1 : 0) - (all[at] == at % 3 ? 1 : 0)),
            N),
        Arguments.of(
            point.withChange((all, at, to) -> (to - 1) * (to - 1) - (all[at] - 1) * (all[at] - 1)),
            0),
        Arguments.of(
            Shape.reals(
                new double[] {2, -1}, new double[] {5, 0}, LEAST, ShapeTest::squaresFromOne),
            2));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void eachKeepsTheContractAndFindsItsOptimum(Instance shape, double optimum) {
    Bco.on(shape).checkContract();
    Bco bco = Bco.on(shape).option("max-moves", 50_000);
    for (Bco search :
        List.of(
            bco,
            bco.algorithm(Shape.ANNEALING),
            bco.parallel("torus", 4).option("transport", "simulated"),
            bco.parallel("cbco-fixed", 2))) {
      assertThat(search.run().value()).isCloseTo(optimum, within(1e-6));
    }
  }

  @Test
  void realsComeBackAsReals() {
    Result result =
        Bco.on(Shape.reals(3, -3, 3, LEAST, ShapeTest::squaresFromOne))
            .option("max-moves", 50_000)
            .run();
    assertThat(result.reals()).containsExactly(new double[] {1, 1, 1}, within(1e-3));
    assertThat(Checkout.records(result.json()).get(0).get("reals").get(2).asDouble())
        .isEqualTo(result.reals()[2]);
  }

  @Test
  void aMoveOfOnesOwnFindsWhatNoOtherCan() {
    Shape.Whole needle =
        Shape.choices(
            60,
            2,
            LEAST,
            bits -> Arrays.stream(bits).sum() == bits.length ? -1 : Arrays.stream(bits).sum());
    assertThat(Bco.on(needle).option("max-moves", 20_000).run().value()).isZero();
    assertThat(
            Bco.on(needle.withMove((bits, random) -> Arrays.fill(bits, 1)))
                .option("max-moves", 20_000)
                .run()
                .value())
        .isEqualTo(-1);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(
            Bco.on(
                        Shape.permutation(N, LEAST, ShapeTest::misplacement)
                            .withChange((order, at, other) -> -1))
                    .iterations(1)
                ::run)
        .hasMessageContaining("withChange is wrong");
    assertThatThrownBy(Bco.on(Shape.permutation(N, LEAST, order -> 0.5)).iterations(1)::run)
        .hasMessageContaining("withRealValues");
    assertThatThrownBy(Bco.on(Shape.reals(2, 0, 1, LEAST, point -> Double.NaN)).iterations(1)::run)
        .hasMessageContaining("must be finite");
    assertThatThrownBy(() -> Shape.permutation(3, LEAST, order -> 0).check(new int[] {0, 1, 1}))
        .isInstanceOf(InvalidSolutionException.class);
  }
}
