package bco.parallel;

import bco.kernel.Algorithm;
import bco.kernel.Incumbent;
import bco.kernel.Objective;
import bco.kernel.Rng;
import bco.kernel.SteppingBee;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import java.util.Arrays;
import java.util.Map;

/** A problem for tests: make ten digits add up to little. It can be given one flaw. */
public record Digits(Flaw flaw, Runnable onEvaluation) implements Instance {
  private static final int LENGTH = 10;

  public Digits(Flaw flaw) {
    this(flaw, () -> {});
  }

  public enum Flaw {
    NONE,
    STALE_SUM,
    SHARED_ARRAY,
    PARTIAL_WRITE,
    FOREIGN_RANDOM,
    GARBAGE,
    GARBAGE_FOR_SOME_SEEDS
  }

  @Override
  public Map<String, Long> dimensions() {
    return Map.of("digits", (long) LENGTH);
  }

  @Override
  public Objective objective() {
    return Objective.minimise("sum");
  }

  @Override
  public Method method(String algorithm, Options options) {
    return Method.colony(
        Algorithm.improving(LENGTH, random -> new Changer(flaw, onEvaluation, random)));
  }

  @Override
  public long check(int[] solution) {
    return Arrays.stream(solution).sum();
  }

  static final class Changer implements SteppingBee<Changer> {
    private static final Rng FOREIGN = Rng.of(7, 7);

    private final Flaw flaw;
    private final Runnable onEvaluation;
    private final Rng random;
    private int[] digits = new int[LENGTH];
    private long sum;

    Changer(Flaw flaw, Runnable onEvaluation, Rng random) {
      this.onEvaluation = onEvaluation;
      this.flaw =
          flaw == Flaw.GARBAGE_FOR_SOME_SEEDS && random.nextInt(15) == 0 ? Flaw.GARBAGE : flaw;
      this.random = flaw == Flaw.FOREIGN_RANDOM ? FOREIGN : random;
    }

    @Override
    public void start(Incumbent best) {
      Arrays.fill(digits, 9);
      sum = 9 * LENGTH;
    }

    @Override
    public void move() {
      digits = flaw == Flaw.GARBAGE ? digits.clone() : digits;
      int at = random.nextInt(LENGTH);
      int digit = random.nextInt(10);
      sum += flaw == Flaw.STALE_SUM && digit == 7 ? 0 : digit - digits[at];
      digits[at] = digit;
    }

    @Override
    public void follow(Changer recruiter) {
      adopt(recruiter.digits);
      digits = flaw == Flaw.SHARED_ARRAY ? recruiter.digits : digits;
    }

    @Override
    public void adopt(int[] solution) {
      sum = 0;
      for (int at = 0; at < LENGTH; at++) {
        digits[at] = solution[at];
        sum += solution[at];
      }
    }

    @Override
    public double evaluate() {
      onEvaluation.run();
      return (double) sum;
    }

    @Override
    public long cost() {
      return sum;
    }

    @Override
    public void writeSolution(int[] target) {
      for (int at = 0; at < LENGTH; at++) {
        target[at] = flaw == Flaw.PARTIAL_WRITE && digits[at] == 0 ? target[at] : digits[at];
      }
    }
  }
}
