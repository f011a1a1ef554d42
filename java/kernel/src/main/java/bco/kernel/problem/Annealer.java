package bco.kernel.problem;

import bco.kernel.Hive;
import bco.kernel.Roulette;
import org.jspecify.annotations.Nullable;

/**
 * One walk through a shape's solutions at a falling temperature, which keeps the best that it
 * meets. Losses are values with the sign that makes lower better.
 */
final class Annealer<S> {
  private static final int MOVES_BETWEEN_AIMS = 128;
  private static final double LEAST_SHARE_OF_A_KIND = 0.06;
  private static final double FORGETTING = 0.98;
  private static final double DRIFT = 1e-6;

  final S best;
  double bestLoss;

  private final Shape<S> shape;
  private final Space<S> space;
  private final Space.Mover<S> mover;
  private final Hive hive;
  private final Thermostat thermostat;
  private final Roulette kinds;
  private final double[] tried;
  private final double[] taken;
  private final S current;
  private final S before;
  private final double sign;
  private double loss;
  private double largest;
  private boolean currentIsBest;
  private double firstShare;
  private double length;
  private double progressAtStart;
  private long made;

  Annealer(Shape<S> shape, Hive hive) {
    this.shape = shape;
    this.hive = hive;
    space = shape.space;
    mover = space.mover(hive.random());
    thermostat = new Thermostat(hive.random());
    tried = new double[mover.kinds() + shape.moves.size()];
    taken = new double[tried.length];
    kinds = new Roulette(tried.length);
    current = space.make();
    before = space.make();
    best = space.make();
    sign = shape.objective.maximised() ? -1 : 1;
  }

  double lossOf(S solution) {
    return sign * shape.value.applyAsDouble(solution);
  }

  long costOf(double someLoss) {
    return shape.costOf(sign * someLoss);
  }

  void copy(S from, S to) {
    System.arraycopy(from, 0, to, 0, space.size());
  }

  /**
   * Begins a walk from a solution, mixed with another if there is one.
   *
   * @param share of the worse moves that it first accepts
   * @param moves its length, unless the run ends sooner
   */
  void begin(S start, @Nullable S other, double share, double moves) {
    copy(start, current);
    if (other != null) {
      mover.mix(current, other);
    }
    mover.begin(current);
    loss = lossOf(current);
    largest = Math.abs(loss);
    bestLoss = loss;
    currentIsBest = true;
    firstShare = share;
    length = moves;
    progressAtStart = hive.progress();
    made = 0;
    thermostat.reset();
  }

  boolean isOver() {
    return phase() >= 1;
  }

  /** Makes so many moves, and brings {@link #best} up to date. */
  void walk(int moves) {
    for (int left = moves; left > 0; left--) {
      if (made++ % MOVES_BETWEEN_AIMS == 0) {
        aim();
      }
      move(tried.length == 1 ? 0 : kinds.spin(hive.random()));
    }
    if (currentIsBest) {
      copy(current, best);
    }
  }

  private double phase() {
    return Math.max(
        (double) made / length,
        progressAtStart < 1 ? (hive.progress() - progressAtStart) / (1 - progressAtStart) : 0);
  }

  /** At the end, about one of a solution's worse neighbours would be accepted. */
  private void aim() {
    double lastShare = Math.min(firstShare, 1 / space.neighbours());
    thermostat.aimAt(
        firstShare * StrictMath.exp(Math.min(1, phase()) * StrictMath.log(lastShare / firstShare)));
    double total = 0;
    for (int kind = 0; kind < tried.length; kind++) {
      total += (taken[kind] + 0.1) / (tried[kind] + 1);
    }
    kinds.clear();
    for (int kind = 0; kind < tried.length; kind++) {
      kinds.add(kind, LEAST_SHARE_OF_A_KIND + (taken[kind] + 0.1) / (tried[kind] + 1) / total);
      tried[kind] *= FORGETTING;
      taken[kind] *= FORGETTING;
    }
  }

  private void move(int kind) {
    boolean isOwn = kind >= mover.kinds();
    double added = Double.NaN;
    if (isOwn) {
      copy(current, before);
      shape.moves.get(kind - mover.kinds()).make(current, hive.random());
    } else {
      added = sign * mover.make(kind, current);
    }
    double next = Double.isNaN(added) ? lossOf(current) : loss + added;
    boolean accepted = next <= loss || thermostat.acceptsWorse(next - loss);
    if (accepted && next > loss && currentIsBest) {
      // Copying waits until the walk leaves its best, so a long descent costs one copy.
      copy(isOwn ? before : current, best);
      if (!isOwn) {
        mover.undo(best);
      }
      currentIsBest = false;
    }
    if (isOwn && !accepted) {
      copy(before, current);
    } else if (!accepted) {
      mover.undo(current);
    }
    if (!isOwn) {
      mover.learn(current, accepted);
    }
    tried[kind]++;
    if (accepted) {
      taken[kind] += next == loss ? 0 : 1;
      loss = next;
      largest = Math.max(largest, Math.abs(loss));
      if (loss < bestLoss) {
        bestLoss = loss;
        currentIsBest = true;
      }
    }
  }

  /** Replaces a sum of changes by the true value of the best. */
  void recount() {
    double counted = lossOf(best);
    if (Math.abs(counted - bestLoss) > (shape.objective.real() ? DRIFT * largest : 0)) {
      throw new IllegalStateException(
          "the changes of "
              + shape.objective.name()
              + " add up to "
              + sign * bestLoss
              + ", but its value is "
              + sign * counted
              + "; the function given to withChange is wrong");
    }
    loss = currentIsBest ? counted : loss;
    bestLoss = counted;
  }
}
