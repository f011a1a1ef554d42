package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.cli.InProcess;
import bco.parallel.measure.Host;
import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import bco.solver.record.HistogramText;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every strategy on every transport. The runs are made once, and each test reads their records. */
class StrategiesTest {
  private static final List<String> STRATEGIES =
      List.of("dbco", "bbco", "mbco", "cbco-fixed", "cbco-scaled", "blackboard", "ring");
  private static final int ITERATIONS = 203;
  private static final int BEES = 23;
  private static final int LARGE_TASKS = 100_000;
  private static final int TARGET = 815;
  private static final List<Case> CASES = new ArrayList<>();

  private enum Kind {
    WORK,
    GOAL,
    TIMED,
    STAGNATION,
    LARGE
  }

  private record Case(
      TransportKind transport, int ranks, String strategy, Kind kind, JsonNode record) {
    List<JsonNode> details() {
      return record.get("rank_details").valueStream().toList();
    }

    /** Returns what a rank sent on the strategy's own lane, by receiver. */
    Map<Integer, JsonNode> exchanged(int rank) {
      return details()
          .get(rank)
          .get("sent")
          .valueStream()
          .filter(sent -> sent.get("lane").asText().equals("exchange"))
          .collect(Collectors.toMap(sent -> sent.get("to").asInt(), sent -> sent));
    }

    List<JsonNode> improvements(int rank) {
      return details().get(rank).get("improvements").valueStream().toList();
    }

    long number(String field) {
      return record.get(field).asLong();
    }

    @Override
    public String toString() {
      return strategy + " on " + ranks + " " + transport + " ranks, " + kind;
    }
  }

  @BeforeAll
  static void runAll(@TempDir Path folder) throws IOException {
    Path large = folder.resolve("large.txt");
    InProcess.succeeding(
        InProcess.bco(
            "generate pcmax --machines 1000 --tasks " + LARGE_TASKS + " --output", large));
    for (TransportKind transport : TransportKind.values()) {
      run(transport, SiteMpi.OFFICIAL, 3, List.of(Kind.values()), large, folder);
      run(transport, SiteMpi.OFFICIAL, 20, List.of(Kind.WORK, Kind.GOAL), large, folder);
    }
    for (SiteMpi bridged : List.of(SiteMpi.BRIDGED, SiteMpi.MPICH)) {
      run(TransportKind.MPI, bridged, 3, List.of(Kind.values()), large, folder);
    }
  }

  private static void run(
      TransportKind transport, SiteMpi mpi, int ranks, List<Kind> kinds, Path large, Path folder)
      throws IOException {
    List<String> scenarios = new ArrayList<>();
    for (Kind kind : kinds) {
      for (String strategy : STRATEGIES) {
        String limits =
            switch (kind) {
              case WORK ->
                  Checkout.SMALL
                      + "|iterations="
                      + ITERATIONS
                      + (strategy.equals("bbco") ? " bees=" + BEES : "");
              case GOAL -> Checkout.SMALL + "|iterations=1e12 target=" + TARGET;
              case TIMED ->
                  Checkout.HARD
                      + "|time=60ms clock="
                      + (strategy.length() % 2 == 0 ? "cpu" : "wall");
              case STAGNATION -> Checkout.SMALL + "|stagnation=30 iterations=1e12";
              case LARGE -> large + "|iterations=8 bees=3";
            };
        scenarios.add(limits + " algorithm=bcoc strategy=" + strategy);
      }
    }
    Iterator<JsonNode> records =
        ScenariosUnderMpi.on(transport, mpi, ranks, scenarios, folder).iterator();
    kinds.forEach(
        kind ->
            STRATEGIES.forEach(
                strategy -> CASES.add(new Case(transport, ranks, strategy, kind, records.next()))));
  }

  private static void each(String strategies, Predicate<Case> wanted, Consumer<Case> check) {
    assertThat(CASES.stream().filter(run -> run.strategy().matches(strategies)).filter(wanted))
        .isNotEmpty()
        .allSatisfy(check);
  }

  private static void each(String strategies, Kind kind, Consumer<Case> check) {
    each(strategies, run -> run.kind() == kind, check);
  }

  @Test
  void ringMessagesGoOnlyToThePredecessor() {
    each(
        "ring",
        run -> true,
        run -> {
          for (int rank = 0; rank < run.ranks(); rank++) {
            assertThat(run.details().get(rank).get("sent")).hasSize(1);
            assertThat(run.exchanged(rank)).containsOnlyKeys(Math.floorMod(rank - 1, run.ranks()));
          }
        });
  }

  @Test
  void workersTalkOnlyToTheMasterWhichDoesNotSearch() {
    each(
        "blackboard",
        run -> true,
        run -> {
          assertThat(run.details().get(0).get("iterations").asLong()).isZero();
          assertThat(run.exchanged(0)).hasSize(run.ranks() - 1);
          assertThat(run.improvements(0))
              .last()
              .extracting(step -> step.get(3).asLong())
              .isEqualTo(run.number("objective"));
          for (int rank = 1; rank < run.ranks(); rank++) {
            assertThat(run.details().get(rank).get("sent")).hasSize(1);
            assertThat(run.exchanged(rank)).containsOnlyKeys(0);
          }
        });
  }

  @Test
  void cbcoExchangesTheStatedNumberOfTimesAndEndsInAgreement() {
    each(
        "cbco.*",
        run -> run.kind() != Kind.GOAL && run.kind() != Kind.STAGNATION,
        run -> {
          long stated = run.strategy().equals("cbco-fixed") ? 10 : 10L * run.ranks();
          assertThat(run.number("exchanges")).isEqualTo(stated);
          for (int rank = 0; rank < run.ranks(); rank++) {
            assertThat(run.exchanged(rank).values())
                .hasSize(run.ranks() == 3 ? 2 : 5)
                .allMatch(sent -> sent.get("messages").asLong() == stated);
            assertThat(run.improvements(rank))
                .last()
                .extracting(step -> step.get(3).asLong())
                .isEqualTo(run.number("objective"));
          }
        });
  }

  @Test
  void independentRanksExchangeNothing() {
    each(
        ".bco",
        run -> true,
        run -> {
          for (int rank = 0; rank < run.ranks(); rank++) {
            assertThat(run.exchanged(rank)).isEmpty();
            assertThat(run.improvements(rank)).noneMatch(step -> step.get(4).asBoolean());
          }
        });
  }

  @Test
  void workIsDividedAsEachStrategySays() {
    each("dbco|mbco", Kind.WORK, run -> assertThat(run.number("iterations")).isEqualTo(ITERATIONS));
    each(
        "bbco",
        Kind.WORK,
        run -> assertThat(run.number("moves")).isEqualTo(100L * BEES * ITERATIONS));
    each(
        "cbco.*|ring",
        Kind.WORK,
        run -> assertThat(run.number("iterations")).isEqualTo((long) ITERATIONS * run.ranks()));
    each(
        "blackboard",
        Kind.WORK,
        run -> assertThat(run.number("iterations")).isEqualTo(ITERATIONS * (run.ranks() - 1L)));
  }

  @Test
  void variedRanksTakeTheColonySizesInTurn() {
    each(
        "mbco|cbco.*|ring|blackboard",
        run -> run.kind() == Kind.WORK && run.ranks() == 20,
        run ->
            assertThat(
                    run.details().stream()
                        .filter(rank -> rank.get("bees").asInt() > 0)
                        .map(rank -> rank.get("bees") + "x" + rank.get("passes")))
                .startsWith("10x10", "5x10", "10x5", "15x10", "15x15", "20x10", "10x10"));
    each(
        "ring",
        Kind.LARGE,
        run -> assertThat(run.details()).allMatch(rank -> rank.get("bees").asInt() == 3));
  }

  @Test
  void wholeSolutionsTravelPastTheEagerSize() {
    each(
        "cbco.*|ring|blackboard",
        Kind.LARGE,
        run -> {
          assertThat(run.record().get("solution")).hasSize(LARGE_TASKS);
          assertThat(run.exchanged(1).values())
              .allSatisfy(
                  sent -> {
                    assertThat(sent.get("solutions").asLong()).isPositive();
                    assertThat(sent.get("bytes").asLong())
                        .isGreaterThan(4L * LARGE_TASKS * sent.get("solutions").asLong());
                  });
          assertThat(
                  IntStream.range(0, run.ranks())
                      .boxed()
                      .flatMap(rank -> run.improvements(rank).stream()))
              .anyMatch(step -> step.get(4).asBoolean());
        });
  }

  @Test
  void theResultIsTheBestThatAnyRankFound() {
    each(
        ".*",
        run -> run.kind() != Kind.GOAL,
        run ->
            assertThat(
                    IntStream.range(0, run.ranks())
                        .boxed()
                        .flatMap(rank -> run.improvements(rank).stream())
                        .mapToLong(step -> step.get(3).asLong())
                        .min())
                .hasValue(run.number("objective")));
  }

  @Test
  void eachStopRuleEndsEveryRank() {
    each(".*", Kind.GOAL, run -> assertThat(run.number("objective")).isLessThanOrEqualTo(TARGET));
    each(
        ".*",
        Kind.TIMED,
        run -> assertThat(run.record().get("stop_reason").asText()).isEqualTo("time"));
    each(
        ".*",
        Kind.STAGNATION,
        run -> assertThat(run.record().get("stop_reason").asText()).isEqualTo("stagnation"));
  }

  @Test
  void histogramsHoldEveryIterationAndMessageOfEveryRank() {
    each(
        ".*",
        run -> true,
        run -> {
          JsonNode timings = run.record().get("timings");
          assertThat(
                  HistogramText.decode(timings.at("/iteration/histogram").asText()).getTotalCount())
              .isEqualTo(run.number("iterations"));
          assertThat(timings.at("/send/count").asLong()).isEqualTo(run.number("messages"));
          assertThat(timings.at("/receive/count").asLong()).isEqualTo(run.number("messages"));
        });
  }

  @Test
  void synchronousStrategiesGiveTheSameScheduleOnEveryTransport() {
    each(
        ".bco|cbco.*",
        run -> run.transport() == TransportKind.MPI && run.kind() != Kind.TIMED,
        mpi ->
            each(
                mpi.strategy(),
                run -> run.ranks() == mpi.ranks() && run.kind() == mpi.kind(),
                twin -> {
                  for (String field :
                      List.of(
                          "solution",
                          "objective",
                          "rank_of_best",
                          "iteration_of_best",
                          "exchanges")) {
                    assertThat(twin.record().get(field))
                        .as(field)
                        .isEqualTo(mpi.record().get(field));
                  }
                }));
  }

  @Test
  void moreRanksThanCoresAreMarked() {
    each(".*", run -> true, run -> assertMarkedIfCrowded(run.record()));
  }

  /** A run with cores enough is marked only if the other tests took them. */
  static void assertMarkedIfCrowded(JsonNode record) {
    boolean crowded =
        !record.get("projected").asBoolean()
            && record.get("ranks").asInt() > Host.current().coreCount();
    if (crowded || record.get("lost_core_share").asDouble() < 0.2) {
      assertThat(record.get("oversubscribed").asBoolean()).isEqualTo(crowded);
    }
  }
}
