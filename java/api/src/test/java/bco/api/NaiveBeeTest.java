package bco.api;

import static org.assertj.core.api.Assertions.assertThat;

import bco.kernel.Algorithm;
import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.Rng;
import bco.kernel.SteppingBee;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.transport.ProcessGroup;
import bco.solver.contract.Contract;
import bco.solver.input.LoadedInstance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a first plugin tends to get wrong. */
class NaiveBeeTest {
  private static final int BITS = 40;
  private static final Objective ONES = Objective.minimise("ones").withRealValues();

  /**
   * @param error what each move adds to the bee's count by mistake
   */
  private record Ones(boolean rejectsWorse, double error) implements Instance {
    @Override
    public Map<String, Long> dimensions() {
      return Map.of("bits", (long) BITS);
    }

    @Override
    public Objective objective() {
      return ONES;
    }

    @Override
    public long check(int[] bits) {
      return ONES.cost((double) Arrays.stream(bits).sum());
    }

    @Override
    public Method method(String algorithm, Options options) {
      return Method.colony(Algorithm.improving(BITS, random -> new Flipper(this, random)));
    }
  }

  private static final class Flipper implements SteppingBee<Flipper> {
    private final Ones ones;
    private final Rng random;
    private final int[] bits = new int[BITS];
    private double count;

    Flipper(Ones ones, Rng random) {
      this.ones = ones;
      this.random = random;
    }

    @Override
    public void start(Incumbent best) {
      count = 0;
      for (int at = 0; at < BITS; at++) {
        bits[at] = random.nextInt(2);
        count += bits[at];
      }
    }

    @Override
    public void move() {
      int at = random.nextInt(BITS);
      if (bits[at] == 1 || !ones.rejectsWorse) {
        bits[at] ^= 1;
        count += 2 * bits[at] - 1 + ones.error;
      }
    }

    @Override
    public long cost() {
      return ONES.cost(count);
    }

    @Override
    public double evaluate() {
      return count;
    }

    @Override
    public void follow(Flipper recruiter) {
      System.arraycopy(recruiter.bits, 0, bits, 0, BITS);
      count = recruiter.count;
    }

    @Override
    public void adopt(int[] other) {
      count = 0;
      for (int at = 0; at < BITS; at++) {
        bits[at] = other[at];
        count += bits[at];
      }
    }

    @Override
    public void writeSolution(int[] target) {
      System.arraycopy(bits, 0, target, 0, BITS);
    }
  }

  @Test
  void aDriftingSumGivesWayToTheChecker() {
    Result result = Bco.on(new Ones(true, 1e-7)).iterations(20).run();
    assertThat(result.value()).isEqualTo(Arrays.stream(result.solution()).sum());
    assertThat(result.warnings()).singleElement().asString().contains("but the checker finds");
    assertThat(Bco.on(new Ones(true, 0)).iterations(20).run().warnings()).isEmpty();
  }

  @Test
  void aBlackboardWithADriftedValueOpensWithTheTrueOne(@TempDir Path folder) {
    Path file = folder.resolve("board");
    Ones ones = new Ones(true, 1e-7);
    Fingerprint name = Fingerprint.ofText("ones");
    try (Blackboard board = Blackboard.inFile(file, ones, name, BITS)) {
      board.post(ONES.cost(1e-5), new int[BITS]);
    }
    try (Blackboard board = Blackboard.inFile(file, ones, name, BITS)) {
      assertThat(board.cost()).isEqualTo(ONES.cost(0.0));
    }
  }

  @Test
  void onlyARandomWalkIsCalledOne() {
    assertThat(adviceOn(new Ones(false, 0))).singleElement().asString().contains("random walk");
    assertThat(adviceOn(new Ones(true, 0))).isEmpty();
  }

  private static List<String> adviceOn(Instance instance) {
    LoadedInstance input =
        Origin.ready(instance).load(new Options(Map.of()), ProcessGroup.ALONE, warning -> {});
    return Contract.advice(input, Map.of(), Contract.check(input, Map.of()));
  }
}
