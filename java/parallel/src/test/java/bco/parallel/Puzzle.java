package bco.parallel;

import bco.kernel.Algorithm;
import bco.kernel.CombiningBee;
import bco.kernel.Cycle;
import bco.kernel.Hive;
import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A problem for tests: clear all the bits. Each rank's bees can clear only their own share, so only
 * ranks whose gains add up get to 0. A dance also carries the rank that it came from.
 */
record Puzzle(Consumer<int[]> onDance) implements Instance {
  static final int BITS = 24;

  @Override
  public Map<String, Long> dimensions() {
    return Map.of("bits", (long) BITS);
  }

  @Override
  public Objective objective() {
    return Objective.minimise("bits set");
  }

  @Override
  public Method method(String algorithm, Options options) {
    return Method.colony(algorithm());
  }

  Algorithm algorithm() {
    return new Algorithm.Combining<>(
        new Algorithm.Improving<Clearer>(
            BITS, 2, Cycle.CARRY_ON, hive -> hive.fill(() -> new Clearer(hive, onDance))),
        BITS + 1,
        (moves, ranks) -> 3);
  }

  @Override
  public long check(int[] solution) {
    return Arrays.stream(solution).sum();
  }

  static final class Clearer implements CombiningBee<Clearer> {
    private final Hive hive;
    private final Consumer<int[]> onDance;
    private final int[] bits = new int[BITS];

    Clearer(Hive hive, Consumer<int[]> onDance) {
      this.hive = hive;
      this.onDance = onDance;
    }

    @Override
    public void start(Incumbent best) {
      Arrays.fill(bits, 1);
    }

    @Override
    public int improve(int moves, long bestCost) {
      for (int move = 0; move < moves; move++) {
        int at = hive.random().nextInt(BITS);
        bits[at] &= at % hive.ranks() == hive.rank() ? 0 : 1;
      }
      return moves;
    }

    @Override
    public int combine(Clearer recruiter) {
      for (int at = 0; at < BITS; at++) {
        bits[at] &= recruiter.bits[at];
      }
      return 1;
    }

    @Override
    public void writeDance(int[] target) {
      writeSolution(target);
      target[BITS] = hive.rank();
    }

    @Override
    public void readDance(int[] dance) {
      onDance.accept(new int[] {dance[BITS], hive.rank()});
      adopt(dance);
    }

    @Override
    public void adopt(int[] solution) {
      System.arraycopy(solution, 0, bits, 0, BITS);
    }

    @Override
    public long cost() {
      long set = 0;
      for (int bit : bits) {
        set += bit;
      }
      return set;
    }

    @Override
    public void writeSolution(int[] target) {
      System.arraycopy(bits, 0, target, 0, BITS);
    }
  }
}
