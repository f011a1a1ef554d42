package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.problem.Instance;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.transport.TransportKind;
import bco.solver.Checkout;
import bco.solver.Scenarios;
import bco.study.process.ProcessResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersistedBlackboardTest {
  private static final String OPTIONS =
      "--algorithm bcoc --strategy blackboard --ranks 3 --iterations ";

  @TempDir private Path folder;

  private Path filledBoard() {
    Path board = folder.resolve("board");
    InProcess.solve(OPTIONS + "300 --blackboard", board, Checkout.SMALL);
    return board;
  }

  private static void assertRefusedUntouched(Path board, String instance, String cause)
      throws IOException {
    byte[] before = Files.readAllBytes(board);
    ProcessResult finished = InProcess.bco("solve " + OPTIONS + "1 --blackboard", board, instance);
    assertThat(finished.status()).as("%s", finished).isEqualTo(2);
    assertThat(finished.err()).hasLineCount(1).contains(cause);
    assertThat(board).hasBinaryContent(before);
  }

  @Test
  void aLaterRunStartsFromIt() {
    Path board = folder.resolve("board");
    JsonNode first = InProcess.solve(OPTIONS + "500 --blackboard", board, Checkout.SMALL);
    JsonNode later = InProcess.solve(OPTIONS + "1 --seed 9 --blackboard", board, Checkout.SMALL);
    assertThat(first.has("initial_objective")).isFalse();
    assertThat(later.get("initial_objective")).isEqualTo(first.get("objective"));
    assertThat(later.get("objective").asLong())
        .isLessThanOrEqualTo(first.get("objective").asLong());
    assertThat(later.get("rank_details"))
        .allSatisfy(
            rank -> assertThat(rank.at("/improvements/0/3")).isEqualTo(first.get("objective")));
  }

  @Test
  void withoutAFileEachRunStartsAfresh() {
    assertThat(
            Checkout.records(
                InProcess.bco("solve --json --runs 2 " + OPTIONS + "50", Checkout.SMALL).out()))
        .hasSize(2)
        .noneMatch(run -> run.has("initial_objective"));
  }

  @Test
  void anotherInstancesBoardIsRefused() throws IOException {
    assertRefusedUntouched(filledBoard(), Checkout.HARD, "belongs to another instance");
  }

  @Test
  void anotherKindOfFileIsRefused() throws IOException {
    assertRefusedUntouched(
        Files.writeString(folder.resolve("thesis.tex"), "years of work"),
        Checkout.SMALL,
        "is not a blackboard");
  }

  @Test
  void aTruncatedBoardIsRefused() throws IOException {
    Path board = filledBoard();
    Files.write(board, Arrays.copyOf(Files.readAllBytes(board), 3000));
    assertRefusedUntouched(board, Checkout.SMALL, "is damaged");
  }

  @Test
  void aBoardInUseIsRefused() throws IOException {
    Path board = filledBoard();
    Instance instance =
        Scenarios.settings(Checkout.SMALL + "|", TransportKind.THREADS, 1).input().instance();
    try (Blackboard held =
        Blackboard.inFile(board, instance, instance.fingerprint().orElseThrow(), 100)) {
      assertThat(instance.check(held.read().solution())).isEqualTo(held.cost());
      assertRefusedUntouched(board, Checkout.SMALL, "is in use");
    }
  }
}
