package bco.api;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.Cancellation;
import bco.kernel.StopReason;
import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Problem;
import bco.parallel.Digits;
import bco.solver.Checkout;
import bco.solver.input.RunOption;
import bco.solver.input.Variants;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
  private static final Bco ENDLESS = Bco.on(new Digits(Digits.Flaw.NONE)).time(Duration.ofDays(1));

  private static List<String> strategies() {
    return Variants.BUILT_IN.namesFor(RunOption.STRATEGY);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void cancellingEndsEveryStrategyWithItsBest(String strategy) {
    for (String transport : List.of("threads", "simulated")) {
      Cancellation cancellation = new Cancellation();
      Result result =
          ENDLESS
              .parallel(strategy, strategy.equals("sequential") ? 1 : 3)
              .option("transport", transport)
              .cancelledBy(cancellation)
              .onProgress(
                  progress -> {
                    if (progress.value() < 30) {
                      cancellation.cancel();
                    }
                  })
              .run();
      assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
      assertThat(result.value()).isLessThan(30).isEqualTo(Arrays.stream(result.solution()).sum());
    }
  }

  @Test
  void aProblemCannotTakeOneOfOurOptions() {
    Problem grasping =
        new Problem() {
          @Override
          public String name() {
            return "grasping";
          }

          @Override
          public Instance read(Input input) {
            return new Digits(Digits.Flaw.NONE);
          }

          @Override
          public List<OptionHelp> algorithmOptions() {
            return List.of(new OptionHelp("time", "T", "Its own."));
          }
        };
    assertThatThrownBy(() -> Bco.on(Path.of(Checkout.SMALL), grasping))
        .hasMessageContaining("declares --time");
  }

  @Test
  void wrongSettingsAreNamed() {
    assertThatThrownBy(() -> ENDLESS.option("beez", 3).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("beez");
    assertThatThrownBy(() -> ENDLESS.option("transport", "mpi").run())
        .hasMessageContaining("MpiJob");
  }

  @ParameterizedTest
  @CsvSource({
    "sequential, 1, threads",
    "dbco, 3, threads",
    "cbco-fixed, 3, threads",
    "blackboard, 3, threads",
    "ring, 3, threads",
    "ring, 3, simulated"
  })
  void anInterruptEndsTheSearchWithItsBest(String strategy, int ranks, String transport) {
    Thread caller = Thread.currentThread();
    Cancellation shared = new Cancellation();
    Result result;
    try {
      result =
          ENDLESS
              .parallel(strategy, ranks)
              .option("transport", transport)
              .cancelledBy(shared)
              .onProgress(progress -> caller.interrupt())
              .run();
    } finally {
      assertThat(Thread.interrupted()).as("the interrupt is kept").isTrue();
    }

    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.value()).isEqualTo(Arrays.stream(result.solution()).sum());
    assertThat(shared.isRequested()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rank-1", "caller"})
  void anUndeclaredCheckedExceptionEndsTheRun(String victim) {
    Thread caller = Thread.currentThread();
    Runnable fault =
        () -> {
          Thread own = Thread.currentThread();
          if (victim.equals(own.equals(caller) ? "caller" : own.getName())) {
            ApiTest.<RuntimeException>throwUndeclared(new IOException("sabotage"));
          }
        };

    assertThatThrownBy(
            () ->
                Bco.on(new Digits(Digits.Flaw.NONE, fault))
                    .time(Duration.ofDays(1))
                    .parallel("ring", 3)
                    .run())
        .hasRootCauseMessage("sabotage");
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUndeclared(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @Test
  void instancesAreKnownByTheirContent() {
    Function<Object, String> cellOf =
        content -> {
          Instance instance = new Digits(Digits.Flaw.NONE, () -> requireNonNull(content));
          return Checkout.records(Bco.on(instance).iterations(1).run().json())
              .get(0)
              .get("cell_id")
              .asText();
        };
    List<Supplier<Object>> contents =
        List.of(
            () -> new int[][] {{1, 2}, {3}},
            () -> new int[][] {{1}, {2, 3}},
            () -> new double[] {1.5},
            () -> List.of("a", "b"),
            () -> List.of("ab"),
            () -> Map.of("k", Optional.of(1L)),
            () -> Map.of("k", Optional.of(2L)));
    List<String> ids = contents.stream().map(Supplier::get).map(cellOf).toList();

    assertThat(ids).doesNotHaveDuplicates();
    assertThat(contents.stream().map(Supplier::get).map(cellOf)).isEqualTo(ids);
    // The JDK keeps this one's fields closed.
    assertThat(cellOf.apply(LocalDate.of(2020, 1, 1)))
        .isNotEqualTo(cellOf.apply(LocalDate.of(2020, 1, 2)));
  }
}
