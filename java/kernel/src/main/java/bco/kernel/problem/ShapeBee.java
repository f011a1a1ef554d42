package bco.kernel.problem;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.CombiningBee;
import bco.kernel.Cycle;
import bco.kernel.Hive;
import bco.kernel.Incumbent;
import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.Rng;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bee of a {@link Shape}. It holds the best solution of its walks. A colony's bees walk one
 * after another, each from a mix of its own solution and its recruiter's, so a short run is one
 * walk that fits the limit, and a long one breeds many.
 */
final class ShapeBee<S> implements CombiningBee<ShapeBee<S>> {
  static final ColonySettings COLONY = new ColonySettings(10, 2, Loyalty.P3, Recruitment.UNIFORM);

  private static final int MOVES_A_PASS = 2048;
  private static final double MOVES_A_NEIGHBOUR = 100;

  /**
   * Shares of the worse moves that a walk first accepts. A hotter one would melt what was mixed.
   */
  private static final double FIRST_SHARE = 0.1;

  private static final double SHARE_AFTER_MIXING = 0.03;
  private static final int MOST_BEES = 100;

  private final Nest<S> nest;
  private final int place;
  private final S solution;
  private double loss;
  private boolean hasWalked;

  /** What a colony's bees share. */
  private static final class Nest<S> {
    final Space<S> space;
    final Annealer<S> annealer;
    final Rng random;

    final boolean walksOnce;
    int started;
    int turn;
    boolean walking;

    /** Whether the next walker has had its chance of a recruiter; a lone bee gets none. */
    boolean hasWaited;

    Nest(Shape<S> shape, Hive hive, boolean walksOnce) {
      space = shape.space;
      annealer = new Annealer<>(shape, hive);
      random = hive.random();
      this.walksOnce = walksOnce;
    }
  }

  private ShapeBee(Nest<S> nest, int place) {
    this.nest = nest;
    this.place = place;
    solution = nest.space.make();
  }

  /** The bees of all ranks together are as many as each of them gets walks. */
  static <S> Algorithm colony(Shape<S> shape) {
    double walk = MOVES_A_NEIGHBOUR * shape.space.neighbours();
    return new Algorithm.Combining<>(
        search(shape, false),
        shape.space.encodedLength() + 3,
        (moves, ranks) ->
            (int) Math.ceil(Math.min(MOST_BEES, Math.sqrt(moves * ranks / walk)) / ranks));
  }

  static <S> Algorithm annealing(Shape<S> shape) {
    return search(shape, true);
  }

  private static <S> Algorithm.Improving<ShapeBee<S>> search(Shape<S> shape, boolean walksOnce) {
    return new Algorithm.Improving<>(
        shape.space.encodedLength(),
        MOVES_A_PASS,
        Cycle.CARRY_ON,
        hive -> {
          Nest<S> nest = new Nest<>(shape, hive, walksOnce);
          return IntStream.range(0, hive.bees())
              .mapToObj(place -> new ShapeBee<>(nest, place))
              .toList();
        });
  }

  @Override
  public void start(Incumbent best) {
    nest.space.randomise(solution, nest.random);
    loss = nest.annealer.lossOf(solution);
    hasWalked = false;
    nest.started = Math.max(nest.started, place + 1);
    nest.walking &= nest.turn != place;
  }

  @Override
  public int movesToStart() {
    return 1;
  }

  @Override
  public int improve(int moves, long bestCost) {
    Annealer<S> annealer = nest.annealer;
    if (nest.turn != place) {
      return 0;
    }
    if (!nest.walking && hasWalked && !nest.walksOnce && !nest.hasWaited) {
      nest.hasWaited = true;
      return 0;
    }
    if (!nest.walking) {
      begin(null);
    }
    annealer.walk(moves);
    if (annealer.bestLoss < loss) {
      annealer.recount();
      annealer.copy(annealer.best, solution);
      loss = annealer.bestLoss;
    }
    if (annealer.isOver()) {
      hasWalked = true;
      nest.walking = false;
      nest.turn = (place + 1) % nest.started;
    }
    return moves;
  }

  /** Only the bee whose walk is next has a use for a recruiter. */
  @Override
  public int combine(ShapeBee<S> recruiter) {
    if (nest.turn == place && !nest.walking && hasWalked) {
      if (nest.space.same(solution, recruiter.solution)) {
        // Two of a kind have nothing to breed, so this one makes room.
        nest.space.randomise(solution, nest.random);
        loss = nest.annealer.lossOf(solution);
        begin(null);
      } else {
        begin(recruiter.hasWalked ? recruiter.solution : null);
      }
    }
    return 1;
  }

  @Override
  public void follow(ShapeBee<S> recruiter) {
    nest.annealer.copy(recruiter.solution, solution);
    loss = recruiter.loss;
  }

  @Override
  public double evaluate() {
    return loss;
  }

  @Override
  public long cost() {
    return nest.annealer.costOf(loss);
  }

  @Override
  public void adopt(int[] other) {
    nest.space.decode(other, solution);
    loss = nest.annealer.lossOf(solution);
  }

  @Override
  public void writeSolution(int[] target) {
    nest.space.encode(solution, target);
  }

  /** The loss comes along, since a guest must cost no evaluation. */
  @Override
  public void writeDance(int[] target) {
    writeSolution(target);
    RealSpace.put(loss, target, target.length - 3);
    target[target.length - 1] = hasWalked ? 1 : 0;
  }

  @Override
  public void readDance(int[] dance) {
    nest.space.decode(dance, solution);
    loss = RealSpace.get(dance, dance.length - 3);
    hasWalked = dance[dance.length - 1] == 1;
  }

  private void begin(@Nullable S mate) {
    nest.walking = true;
    nest.hasWaited = false;
    nest.annealer.begin(
        solution,
        mate,
        mate == null ? FIRST_SHARE : SHARE_AFTER_MIXING,
        nest.walksOnce && !hasWalked
            ? Double.POSITIVE_INFINITY
            : MOVES_A_NEIGHBOUR * nest.space.neighbours());
  }
}
