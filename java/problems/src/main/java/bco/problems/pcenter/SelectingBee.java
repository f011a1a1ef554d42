package bco.problems.pcenter;

import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bee of {@code bcoc}. It draws each center among the nodes that would serve the worst-served
 * one better than the best solution does: evenly, or by eq. 5.12 if it learns.
 */
final class SelectingBee implements ConstructiveBee<SelectingBee> {
  /** Draws among all nodes, in so many solutions. They keep every solution within reach. */
  private static final int SOLUTIONS_PER_FREE_DRAW = 4;

  private final Distances distances;
  private final Selection selection;
  private final Rng random;
  private final @Nullable SelectionModel model;
  private final Roulette roulette;
  private long wantedRadius;

  private SelectingBee(
      Distances distances, int centers, Rng random, @Nullable SelectionModel model) {
    this.distances = distances;
    this.random = random;
    this.model = model;
    selection = new Selection(distances, centers);
    roulette = new Roulette(distances.nodes);
  }

  static BeeFactory<SelectingBee> factory(
      Distances distances, int centers, Optional<Learning> rule) {
    return hive -> {
      SelectionModel model = rule.map(hive::learn).orElse(null);
      return hive.fill(() -> new SelectingBee(distances, centers, hive.random(), model));
    };
  }

  @Override
  public void clear(Incumbent best) {
    selection.clear();
    wantedRadius = best.cost() - 1;
  }

  @Override
  public void construct(int components) {
    for (int step = 0; step < components; step++) {
      int needy = selection.isEmpty() ? random.nextInt(distances.nodes) : selection.farthest();
      roulette.clear();
      if (random.nextInt(SOLUTIONS_PER_FREE_DRAW * selection.centers().length) > 0) {
        offerNearest(needy, distances.within(needy, wantedRadius));
      }
      if (roulette.isEmpty()) {
        offerNearest(needy, distances.nodes);
      }
      int center = roulette.spin(random);
      selection.add(center);
      if (model != null) {
        model.chosen(center);
      }
    }
  }

  /** The radius of a partial solution says little, so this counts the nodes still too far. */
  @Override
  public double evaluate() {
    return selection.nodesBeyond(wantedRadius);
  }

  @Override
  public void follow(SelectingBee recruiter) {
    selection.copyFrom(recruiter.selection);
  }

  @Override
  public long cost() {
    return selection.radius();
  }

  @Override
  public void writeSolution(int[] target) {
    System.arraycopy(selection.centers(), 0, target, 0, target.length);
  }

  private void offerNearest(int needy, int count) {
    for (int at = 0; at < count; at++) {
      // Past the horizon there is no order, and all nodes are offered by their numbers.
      int node =
          count > distances.nearestFirst[needy].length ? at : distances.nearestFirst[needy][at];
      if (!selection.has(node)) {
        roulette.add(node, model == null ? 1 : model.probability(node));
      }
    }
  }
}
