package bco.problems.tsp.construct;

import bco.kernel.BeeFactory;
import bco.kernel.ConstructiveBee;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import bco.problems.places.Cities;
import bco.problems.tsp.model.Neighbours;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bee of {@code bcoc}: it draws each next city by nearness, times eq. 5.16 if it learns. */
public final class RoutingBee implements ConstructiveBee<RoutingBee> {
  /** Steps that look at every city, in so many tours. They keep every tour within reach. */
  private static final int TOURS_PER_FREE_STEP = 4;

  private final Cities cities;
  private final Neighbours near;
  private final Rng random;
  private final @Nullable SelectionModel model;
  private final Roulette roulette;
  private final Route route;

  private RoutingBee(
      Cities cities,
      Neighbours near,
      Rng random,
      @Nullable SelectionModel model,
      Roulette roulette) {
    this.cities = cities;
    this.near = near;
    this.random = random;
    this.model = model;
    this.roulette = roulette;
    route = new Route(cities);
  }

  public static BeeFactory<RoutingBee> factory(
      Cities cities, Neighbours near, Optional<Learning> rule) {
    return hive -> {
      SelectionModel model = rule.map(hive::learn).orElse(null);
      Roulette roulette = new Roulette(cities.count);
      return hive.fill(() -> new RoutingBee(cities, near, hive.random(), model, roulette));
    };
  }

  @Override
  public void clear(Incumbent best) {
    route.clear();
  }

  @Override
  public void construct(int components) {
    for (int step = 0; step < components; step++) {
      // From one start, the lengths of partial tours can be compared.
      route.visit(route.visited() == 0 ? 0 : drawNext(route.last()));
    }
  }

  @Override
  public double evaluate() {
    return (double) route.length();
  }

  @Override
  public void follow(RoutingBee recruiter) {
    route.copyFrom(recruiter.route);
  }

  @Override
  public long cost() {
    return route.length();
  }

  @Override
  public void writeSolution(int[] target) {
    System.arraycopy(route.order(), 0, target, 0, cities.count);
  }

  private int drawNext(int from) {
    roulette.clear();
    if (random.nextInt(TOURS_PER_FREE_STEP * cities.count) > 0) {
      for (int at = from * near.width; at < (from + 1) * near.width; at++) {
        if (!route.has(near.city[at])) {
          offer(from, near.city[at], near.distance[at]);
        }
      }
    }
    if (roulette.isEmpty()) {
      for (int at = route.visited(); at < cities.count; at++) {
        offer(from, route.order()[at], cities.distance(from, route.order()[at]));
      }
    }
    return roulette.spin(random);
  }

  /** The weight falls with the fifth power of the distance. */
  private void offer(int from, int to, int distance) {
    double nearness = 1 / (distance + 1.0);
    double square = nearness * nearness;
    roulette.add(
        to,
        square
            * square
            * nearness
            * (model == null ? 1 : model.probability(cities.edge(from, to))));
  }
}
