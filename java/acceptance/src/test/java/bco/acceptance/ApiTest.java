package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.api.Bco;
import bco.api.MpiJob;
import bco.api.Result;
import bco.kernel.Cancellation;
import bco.kernel.Loyalty;
import bco.kernel.StopReason;
import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Words;
import bco.parallel.Strategy;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class ApiTest {
  private static final Bco ENDLESS = Bco.on(new Digits(Digits.Flaw.NONE)).time(Duration.ofDays(1));

  /** One MPI rank. The last one alone cancels, at its first solution. */
  public static void main(String[] args) {
    try (MpiJob job = MpiJob.join()) {
      for (String strategy : args) {
        Cancellation cancellation = new Cancellation();
        boolean cancels = System.getenv("OMPI_COMM_WORLD_RANK").equals("" + (job.size() - 1));
        ENDLESS
            .option("strategy", strategy)
            .cancelledBy(cancellation)
            .onProgress(
                progress -> {
                  if (cancels) {
                    cancellation.cancel();
                  }
                })
            .run(job)
            .ifPresent(result -> System.out.println(strategy + " " + result.stopReason()));
      }
    }
  }

  @Test
  void givesWhatTheCommandGives() {
    List<Double> heard = new ArrayList<>();
    Result result =
        Bco.on(Path.of(Product.SMALL))
            .algorithm("bcoc")
            .option("loyalty", Loyalty.P2)
            .iterations(50)
            .seed(4)
            .parallel("cbco-fixed", 2)
            .onProgress(progress -> heard.add(progress.value()))
            .run();
    JsonNode record =
        Product.solve(
            "--algorithm bcoc --loyalty p2 --iterations 50 --seed 4 --strategy cbco-fixed --ranks 2",
            Product.SMALL);
    assertThat(result.value()).isEqualTo(record.get("objective").asDouble());
    assertThat(result.solution())
        .isEqualTo(record.get("solution").valueStream().mapToInt(JsonNode::asInt).toArray());
    assertThat(Product.records(result.json()).get(0).get("cell_id"))
        .isEqualTo(record.get("cell_id"));
    assertThat(heard)
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.value());
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void cancellingEndsEveryStrategyWithItsBest(Strategy strategy) {
    for (String transport : List.of("threads", "simulated")) {
      Cancellation cancellation = new Cancellation();
      Result result =
          ENDLESS
              .parallel(Words.label(strategy), strategy == Strategy.SEQUENTIAL ? 1 : 3)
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
  void oneMpiRankCancelsForAll() throws IOException {
    List<String> strategies = List.of("dbco", "cbco-scaled", "blackboard", "ring");
    assertThat(Product.underMpirun(3, ApiTest.class, strategies).out().lines())
        .containsExactlyElementsOf(strategies.stream().map(name -> name + " INTERRUPTED").toList());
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
    assertThatThrownBy(() -> Bco.on(Path.of(Product.SMALL), grasping))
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
}
