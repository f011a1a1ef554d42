package bco.problems.tsp.improve;

import bco.kernel.Rng;
import bco.kernel.Roulette;
import bco.kernel.SelectionModel;
import bco.problems.places.Cities;
import bco.problems.tsp.model.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * Throws a tour out of a local optimum: a double bridge among nearby cities, which no chain of Lin
 * and Kernighan undoes, and now and then some moves of one city behind another. Those can make any
 * tour, which convergence needs; with learning they follow eq. 5.21, and there is always one.
 */
final class Kick {
  private static final int CUTS = 4;
  private static final int DRAW_DOUBLINGS = 6;
  private static final int WALK = 50;
  private static final int ONE_MORE_IN = 8;
  private static final int ANY_CITY_ONE_IN = 50;

  private final Cities cities;
  private final Neighbours near;

  private final CityQueue queue;
  private final Rng random;
  private final @Nullable SelectionModel model;
  private final Roulette roulette;
  private final int[] cuts = new int[CUTS];

  Kick(
      Cities cities, Neighbours near, CityQueue queue, Rng random, @Nullable SelectionModel model) {
    this.cities = cities;
    this.near = near;

    this.queue = queue;
    this.random = random;
    this.model = model;
    roulette = new Roulette(near.width);
  }

  void apply(Tour tour) {
    int centre = chooseCentre(tour);
    if (chooseCuts(tour, centre)) {
      doubleBridge(tour);
    }
    if (model != null) {
      moveBehind(tour, centre);
    }
    while (random.nextInt(ONE_MORE_IN) == 0) {
      if (!tour.hasRoomFor(2)) {
        tour.commit();
      }
      moveBehind(tour, random.nextInt(cities.count));
    }
  }

  /** Draws some cities, now few and now many, and takes the one with the most wasteful edge. */
  private int chooseCentre(Tour tour) {
    int centre = 0;
    long most = Long.MIN_VALUE;
    for (int draws = 1 << random.nextInt(DRAW_DOUBLINGS); draws > 0; draws--) {
      int city = random.nextInt(cities.count);
      long waste =
          (long) cities.distance(city, tour.next(city)) - near.distance[city * near.width + 1];
      if (waste > most) {
        most = waste;
        centre = city;
      }
    }
    return centre;
  }

  /** Ends random walks at four cities, in the tour's order, and says whether all differ. */
  private boolean chooseCuts(Tour tour, int centre) {
    int city = centre;
    for (int cut = 0; cut < CUTS; cut++) {
      int at = cut;
      for (; at > 0 && tour.position(cuts[at - 1]) >= tour.position(city); at--) {
        if (cuts[at - 1] == city) {
          return false;
        }
        cuts[at] = cuts[at - 1];
      }
      cuts[at] = city;
      for (int step = random.nextInt(WALK); step >= 0; step--) {
        city = near.random(city, random);
      }
    }
    return true;
  }

  /** Turns the stretches A B C D into A D C B. */
  private void doubleBridge(Tour tour) {
    int b = tour.next(cuts[0]);
    int c = tour.next(cuts[1]);
    int d = tour.next(cuts[2]);
    int a = tour.next(cuts[3]);
    exchange(tour, cuts[0], b, cuts[3], a);
    exchange(tour, cuts[0], cuts[3], d, cuts[2]);
    exchange(tour, cuts[3], cuts[2], c, cuts[1]);
    exchange(tour, cuts[2], cuts[1], b, a);
  }

  private void moveBehind(Tour tour, int city) {
    int moved =
        random.nextInt(ANY_CITY_ONE_IN) == 0 ? random.nextInt(cities.count) : partnerOf(city);
    int behind = tour.next(city);
    if (moved != city && moved != behind) {
      int before = tour.previous(moved);
      exchange(tour, city, behind, moved, tour.next(moved));
      exchange(tour, moved, before, behind, tour.after(behind, tour.next(city) == moved));
    }
  }

  private int partnerOf(int city) {
    if (model == null) {
      return near.random(city, random);
    }
    roulette.clear();
    for (int at = city * near.width; at < (city + 1) * near.width; at++) {
      roulette.add(near.city[at], model.probability(cities.edge(city, near.city[at])));
    }
    return roulette.spin(random);
  }

  private void exchange(Tour tour, int a, int b, int c, int d) {
    tour.exchange(a, b, c, d);
    queue.add(a);
    queue.add(b);
    queue.add(c);
    queue.add(d);
  }
}
