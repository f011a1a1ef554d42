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
  /** A node with more others in reach offers a choice of them, and not all. */
  private static final int MOST_CANDIDATES = 12;

  private static final int DRAWN_CANDIDATES = 2;
  private static final int SHIFTS_A_CENTER = 3;
  private static final int MOST_SHIFTS = 60;

  /** A center that is more radii away than this would have to leave most of what it covers. */
  private static final double FARTHEST_SHIFTED = 1.6;

  /** One move in so many is made of drawn swaps, which can lead to any solution. */
  private static final int MOVES_PER_DRAW = 20_000;

  private static final int MOVES_PER_LEARNED_DRAW = 50;

  private final Distances distances;
  private final Cover cover;
  private final Selection scratch;
  private final Rng random;
  private final @Nullable SelectionModel model;
  private final Roulette roulette;
  private final int[] candidates = new int[MOST_SHIFTS];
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
      cover.narrow(wanted);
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
    cover.moveTo(solution);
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
    for (int tried = findCandidates(needy) - 1; tried >= 0; tried--) {
      int candidate = candidates[tried];
      if (candidate == lastLeft && reach > 1) {
        continue;
      }
      cover.suppose(candidate);
      long gain = cover.score(candidate);
      for (int slot = 0; slot < centers.length; slot++) {
        int center = centers[slot];
        long loss = cover.takeLoss(slot) - gain;
        if (loss <= leastLoss && center != lastEntered) {
          ties = loss < leastLoss ? 1 : ties + 1;
          leastLoss = loss;
          if (ties == 1 || random.nextInt(ties) == 0) {
            entering = candidate;
            leaving = center;
          }
        }
      }
    }
    swap(entering, leaving);
  }

  /**
   * With few centers, good swaps shift one just far enough to reach the node, and a draw among
   * hundreds would miss them.
   */
  private int findCandidates(int needy) {
    int reach = cover.reach(needy);
    char[] around = distances.nearestFirst[needy];
    int count = 0;
    if (reach <= MOST_CANDIDATES) {
      for (; count < reach; count++) {
        candidates[count] = around[count];
      }
      return count;
    }
    for (; count < DRAWN_CANDIDATES; count++) {
      candidates[count] = around[random.nextInt(reach)];
    }
    for (int center : cover.centers()) {
      if (center != lastEntered
          && distances.between(center, needy) < FARTHEST_SHIFTED * (double) cover.radius()) {
        char[] near = distances.nearestFirst[center];
        for (int at = 1, found = 0;
            at < near.length && found < SHIFTS_A_CENTER && count < candidates.length;
            at++) {
          if (distances.between(near[at], needy) <= cover.radius()) {
            candidates[count++] = near[at];
            found++;
          }
        }
      }
    }
    return count;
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
