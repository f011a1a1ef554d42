package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.api.Bco;
import bco.api.MpiJob;
import bco.kernel.Cancellation;
import bco.parallel.Digits;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiUnderMpiTest {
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
  void oneMpiRankCancelsForAll() throws IOException {
    List<String> strategies = List.of("dbco", "cbco-scaled", "blackboard", "ring");
    assertThat(
            Product.underMpirun(SiteMpi.OFFICIAL, 3, ApiUnderMpiTest.class, strategies)
                .out()
                .lines())
        .containsExactlyElementsOf(strategies.stream().map(name -> name + " INTERRUPTED").toList());
  }
}
