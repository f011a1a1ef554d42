package bco.problems.pcenter;

import bco.kernel.BeeFactory;
import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bee of {@code bcoi}. It tries to cover every node within the colony's best radius less one. A
 * move covers one more node by the swap that leaves the least weight uncovered, and nodes gain
 * weight while they wait, as in weighting searches for set covering.
 */
final class CoveringBee implements ImprovingBee<CoveringBee> {
  /** With few centers a node has hundreds of others in reach, and a sample of them does as well. */
  private static final int MOST_CANDIDATES = 24;

  /** One move in so many is made of drawn swaps, which can lead to any solution. */
  private static final int MOVES_PER_DRAW = 1000;

  private static final int MOVES_PER_LEARNED_DRAW = 50;

  private final Distances distances;
  private final Cover cover;
  private final Selection scratch;
  private final Rng random;
  private final @Nullable SelectionModel model;
  private final Roulette roulette;
  private int lastEntered;
  private int lastLeft;

  private CoveringBee(
      Distances distances, Selection scratch, Rng random, @Nullable SelectionModel model) {
    this.distances = distances;
    this.scratch = scratch;
    this.random = random;
    this.model = model;
    cover = new Cover(distances, scratch.centers().length);
    roulette = new Roulette(distances.nodes);
  }

  static BeeFactory<CoveringBee> factory(
      Distances distances, int centers, Optional<Learning> rule) {
    return hive -> {
      SelectionModel model = rule.map(hive::learn).orElse(null);
      Selection scratch = new Selection(distances, centers);
      return hive.fill(() -> new CoveringBee(distances, scratch, hive.random(), model));
    };
  }

  /** Puts each center on the node that is farthest from those before. */
  @Override
  public void start(Incumbent best) {
    scratch.clear();
    for (int slot = 0; slot < scratch.centers().length; slot++) {
      scratch.add(slot == 0 ? random.nextInt(distances.nodes) : scratch.farthest());
    }
    cover.reset(scratch.centers(), Math.min(scratch.radius() - 1L, distances.horizon));
  }

  @Override
  public int improve(int moves, long bestCost) {
    if (bestCost == 0) {
      return moves;
    }
    long wanted = Math.min(bestCost - 1, distances.horizon);
    if (cover.radius() != wanted) {
      cover.reset(cover.centers(), wanted);
    }
    int made = 0;
    for (; made < moves && cover.uncoveredCount() > 0; made++) {
      if (random.nextInt(model == null ? MOVES_PER_DRAW : MOVES_PER_LEARNED_DRAW) == 0) {
        do {
          drawSwap();
        } while (random.nextInt(2) == 0 && cover.uncoveredCount() > 0);
      } else {
        coverOneMore(cover.uncovered(random.nextInt(cover.uncoveredCount())));
        cover.raiseUncoveredWeights();
      }
    }
    return made;
  }

  @Override
  public double evaluate() {
    return cover.uncoveredCount();
  }

  @Override
  public void adopt(int[] solution) {
    cover.reset(solution, cover.radius());
  }

  @Override
  public void follow(CoveringBee recruiter) {
    cover.copyFrom(recruiter.cover);
  }

  @Override
  public long cost() {
    return cover.trueRadius();
  }

  @Override
  public void writeSolution(int[] target) {
    System.arraycopy(cover.centers(), 0, target, 0, target.length);
  }

  private void coverOneMore(int needy) {
    int reach = cover.reach(needy);
    int[] centers = cover.centers();
    long leastLoss = Long.MAX_VALUE;
    int ties = 0;
    int entering = needy;
    int leaving = centers[0];
    for (int tried = 0; tried < Math.min(reach, MOST_CANDIDATES); tried++) {
      int candidate =
          distances.nearestFirst[needy][reach > MOST_CANDIDATES ? random.nextInt(reach) : tried];
      if (candidate == lastLeft && reach > 1) {
        continue;
      }
      cover.suppose(candidate, -1);
      long gain = cover.score(candidate);
      for (int center : centers) {
        long loss = cover.score(center) - gain;
        if (loss <= leastLoss && center != lastEntered) {
          ties = loss < leastLoss ? 1 : ties + 1;
          leastLoss = loss;
          if (ties == 1 || random.nextInt(ties) == 0) {
            entering = candidate;
            leaving = center;
          }
        }
      }
      cover.suppose(candidate, 1);
    }
    swap(entering, leaving);
  }

  /** Replaces a random center by any other node: evenly, or by eq. 5.20 with learning. */
  private void drawSwap() {
    int leaving = cover.centers()[random.nextInt(cover.centers().length)];
    roulette.clear();
    for (int node = 0; node < distances.nodes; node++) {
      if (!cover.isCenter(node)) {
        roulette.add(
            node,
            model == null
                ? 1
                : model.probability(Replacements.pair(node, leaving, distances.nodes)));
      }
    }
    swap(roulette.spin(random), leaving);
  }

  private void swap(int entering, int leaving) {
    cover.swap(entering, leaving);
    lastEntered = cover.centers().length > 1 ? entering : -1;
    lastLeft = leaving;
  }
}
