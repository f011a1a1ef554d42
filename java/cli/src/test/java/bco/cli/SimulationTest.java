package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.solver.Checkout;
import bco.study.StudyFixture;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final String SIMULATED = "--algorithm bcoc --transport simulated ";

  @ParameterizedTest
  @ValueSource(strings = {"ring", "blackboard", "cbco-scaled"})
  void aSeedDecidesEverythingEvenUnderATimeLimit(String strategy) {
    String options = SIMULATED + "--ranks 7 --time 3ms --strategy " + strategy;
    ObjectNode first =
        ((ObjectNode) InProcess.solve(options, Checkout.SMALL)).without("provenance");
    ObjectNode second =
        ((ObjectNode) InProcess.solve(options, Checkout.SMALL)).without("provenance");
    assertThat(first).isEqualTo(second);
    assertThat(first.get("projected").asBoolean()).isTrue();
    assertThat(first.get("parameters").fieldNames())
        .toIterable()
        .contains("move-cost", "latency", "overhead", "bandwidth");
  }

  @Test
  void timeIsWhatTheModelSays() {
    assertThat(
            InProcess.solve(SIMULATED + "--iterations 10 --move-cost 2.5ns", Checkout.SMALL)
                .get("seconds")
                .asDouble())
        .isEqualTo(25e-6);
    // Ten exchanges of one round. Then a closing message goes to rank 0 and back, and its receipt.
    JsonNode slowNetwork =
        InProcess.solve(
            SIMULATED
                + "--strategy cbco-fixed --ranks 2 --iterations 10 --move-cost 0.001ns --overhead 0 --latency 1s --bandwidth 1000000",
            Checkout.SMALL);
    // A channel frees one latency after its message arrives, so each later exchange takes two.
    assertThat(slowNetwork.get("seconds").asDouble()).isCloseTo(1 + 9 * 2 + 3, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ring", "blackboard", "cbco-fixed", "dbco"})
  void aThousandRanksRun(String strategy) {
    JsonNode record =
        InProcess.solve(
            SIMULATED + "--ranks 1024 --bees 2 --iterations 10 --strategy " + strategy,
            Checkout.SMALL);
    assertThat(record.get("iterations").asLong())
        .isEqualTo(strategy.equals("dbco") ? 10 : strategy.equals("blackboard") ? 10_230 : 10_240);
    assertThat(record.get("oversubscribed").asBoolean()).isFalse();
  }

  @Test
  @Tag("slow")
  void calibrationPrintsWhatAPlanTakes(@TempDir Path folder) throws IOException {
    String model =
        InProcess.succeeding(InProcess.bco("calibrate --algorithm bcoc", Checkout.SMALL)).out();
    StudyFixture study =
        StudyFixture.in(
            folder, "instances = ['a.txt']|[grid]|algorithm = 'bcoc'|iterations = 3|" + model);
    InProcess.succeeding(InProcess.study(study, "run"));
    JsonNode record = study.records().get(0);
    assertThat(record.get("seconds").asDouble())
        .isCloseTo(3000 * record.at("/parameters/move-cost").asDouble(), within(2e-9));
  }

  @Test
  void measuredCostsAreChargedAndTheRecordSaysThatItCannotRepeat() {
    String run = SIMULATED + "--ranks 3 --iterations 50 --strategy cbco-fixed --move-cost ";
    JsonNode fixed = InProcess.solve(run + "1us", Checkout.SMALL);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    JsonNode measured =
        InProcess.solve(run + "measured --overhead 0 --bandwidth 1000000", Checkout.SMALL);
    double spent = (double) (threads.getCurrentThreadCpuTime() - before) / 1e9;

    assertThat(measured.get("solution")).isEqualTo(fixed.get("solution"));
    assertThat(measured.get("cpu_seconds").asDouble()).isPositive().isLessThan(spent);
    assertThat(measured.at("/parameters/move-cost").asText()).isEqualTo("measured");
    assertThat(
            Stream.of("20ns", "measured")
                .map(
                    cost ->
                        InProcess.solve(
                                SIMULATED + "--time 1ms --move-cost " + cost, Checkout.SMALL)
                            .get("repeatable")
                            .asBoolean()))
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({"'', true", "--move-cost 20ns, false", "--move-cost measured, false"})
  void aGuessedCostWarns(String cost, boolean warns) {
    assertThat(
            InProcess.succeeding(
                    InProcess.bco("solve --iterations 1 " + SIMULATED + cost, Checkout.SMALL))
                .err()
                .contains("is a guess"))
        .isEqualTo(warns);
  }

  @Test
  @Tag("slow")
  void calibrationOnABusyMachineWarns() throws IOException {
    // Threads of this JVM would count as the run's own compiler.
    List<Process> spinners = new ArrayList<>();
    try {
      for (int spinner = 0; spinner < 2 * Runtime.getRuntime().availableProcessors(); spinner++) {
        spinners.add(new ProcessBuilder("sh", "-c", "while kill -0 $PPID; do :; done").start());
      }

      assertThat(InProcess.bco("calibrate --algorithm bcoc", Checkout.SMALL).err())
          .contains("the machine is busy");
    } finally {
      spinners.forEach(Process::destroyForcibly);
    }
  }
}
