package bco.problems.pcmax.improve;

import static java.util.Objects.requireNonNull;

import bco.kernel.BeeFactory;
import bco.kernel.CombiningBee;
import bco.kernel.Hive;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Objective;
import bco.kernel.Rng;
import bco.problems.pcmax.exact.Dance;
import bco.problems.pcmax.exact.Scout;
import bco.problems.pcmax.model.SortedLengths;
import bco.problems.pcmax.model.Workload;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bee of {@code bcoi}. It repacks a schedule of its own, and lends part of its moves to the
 * colony's {@link Scout}. Its dance tells what the scout has learned, and has no schedule.
 */
public final class ScoutingBee implements CombiningBee<ScoutingBee> {
  private static final int EVALUATION_LENGTH = 2;

  /** What the bees of a colony have in common. Some instances are too large for a scout. */
  private static final class Shared {
    final Rng random;
    final @Nullable Scout scout;
    final @Nullable Scouting scouting;
    final Dance dance = new Dance();
    @Nullable Incumbent best;

    /** The least makespan that any of these bees has had. */
    long bestOfOwn = Incumbent.NONE;

    Shared(Toolkit tools, long bound, double moveNanos, Hive hive) {
      random = hive.random();
      scout =
          Scout.suits(tools.workload, tools.sorted)
              ? new Scout(tools.workload, tools.sorted, bound, hive)
              : null;
      scouting = scout == null ? null : new Scouting(tools, scout, moveNanos, hive.rank());
    }
  }

  private final Shared shared;

  /** A guest has none. */
  private final @Nullable RepackingBee own;

  private double evaluationOfDancer;

  private ScoutingBee(Shared shared, @Nullable RepackingBee own) {
    this.shared = shared;
    this.own = own;
  }

  public static int danceLength(Workload workload, SortedLengths sorted) {
    return EVALUATION_LENGTH + (Scout.suits(workload, sorted) ? Scout.danceLength() : 0);
  }

  public static BeeFactory<ScoutingBee> factory(
      Workload workload,
      SortedLengths sorted,
      long bound,
      double moveNanos,
      @Nullable Learning rule) {
    return hive -> {
      Toolkit tools = new Toolkit(workload, sorted, hive.random());
      LearnedShake shake =
          rule == null ? null : new LearnedShake(workload, hive.learn(rule), hive.random());
      Shared shared = new Shared(tools, bound, moveNanos, hive);
      int workers = hive.bees() - hive.guests();
      return IntStream.range(0, hive.bees())
          .mapToObj(
              bee -> new ScoutingBee(shared, bee < workers ? new RepackingBee(tools, shake) : null))
          .toList();
    };
  }

  @Override
  public void start(Incumbent best) {
    own().start(best);
    shared.best = best;
  }

  /** The first bee to move after a better schedule has come from another rank takes it. */
  @Override
  public int improve(int moves, long bestCost) {
    RepackingBee bee = own();
    Incumbent best = shared.best;
    if (best != null && best.cost() < Math.min(shared.bestOfOwn, bee.cost())) {
      bee.adopt(best.solution());
    }
    shared.bestOfOwn = Math.min(shared.bestOfOwn, bee.cost());
    int made =
        shared.scouting == null
            ? bee.improve(moves, bestCost)
            : shared.scouting.improve(bee, moves, bestCost);
    shared.bestOfOwn = Math.min(shared.bestOfOwn, bee.cost());
    return made;
  }

  @Override
  public long provenBound() {
    return shared.scout == null ? Objective.NO_BOUND : shared.scout.bound();
  }

  /** Half of the time, a bee that is behind its recruiter copies it. */
  @Override
  public int combine(ScoutingBee recruiter) {
    if (recruiter.own != null
        && recruiter.evaluate() < evaluate()
        && shared.random.nextInt(2) == 0) {
      follow(recruiter);
    }
    return 0;
  }

  @Override
  public void follow(ScoutingBee recruiter) {
    own().follow(recruiter.own());
  }

  @Override
  public double evaluate() {
    return own == null ? evaluationOfDancer : own.evaluate();
  }

  @Override
  public void writeDance(int[] target) {
    shared.dance.open(target);
    shared.dance.putDouble(evaluate());
    if (shared.scout != null) {
      shared.scout.write(shared.dance);
    }
  }

  @Override
  public void readDance(int[] dance) {
    shared.dance.open(dance);
    evaluationOfDancer = shared.dance.getDouble();
    if (shared.scout != null) {
      shared.scout.read(shared.dance);
    }
  }

  @Override
  public void adopt(int[] solution) {
    own().adopt(solution);
  }

  @Override
  public long cost() {
    return own().cost();
  }

  @Override
  public void writeSolution(int[] target) {
    own().writeSolution(target);
  }

  private RepackingBee own() {
    return requireNonNull(own, "a guest has no schedule");
  }
}
