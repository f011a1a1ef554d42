package bco.problems.tsp;

import bco.kernel.BeeFactory;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.kernel.SelectionModel;
import bco.kernel.SteppingBee;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bee of {@code bcoi}. A move kicks the tour, mends it by Lin and Kernighan's search, and takes
 * both back if the tour is then too much longer.
 */
final class KickingBee implements SteppingBee<KickingBee> {
  /** The first descent goes in moves of this many cities, so that limits hold on large tours. */
  private static final int CITIES_A_MOVE = 16;

  /** The mean of the worsening that a move may keep, in mean edges. */
  private static final double TOLERANCE = 0.2;

  private final Cities cities;
  private final Neighbours near;
  private final Rng random;
  private final Route scratch;
  private final Tour tour;
  private final CityQueue queue;
  private final LinKernighan search;
  private final Kick kick;

  private KickingBee(
      Cities cities, Neighbours near, Rng random, @Nullable SelectionModel model, Route scratch) {
    this.cities = cities;
    this.near = near;
    this.random = random;
    this.scratch = scratch;
    tour = new Tour(cities);
    queue = new CityQueue(cities.count);
    search = new LinKernighan(cities, near, tour, queue);
    kick = new Kick(cities, near, tour, queue, random, model);
  }

  static BeeFactory<KickingBee> factory(Cities cities, Neighbours near, Optional<Learning> rule) {
    return hive -> {
      SelectionModel model = rule.map(hive::learn).orElse(null);
      Route scratch = new Route(cities);
      return hive.fill(() -> new KickingBee(cities, near, hive.random(), model, scratch));
    };
  }

  @Override
  public void start(Incumbent best) {
    scratch.followNearest(random.nextInt(cities.count), near);
    adopt(scratch.order());
  }

  @Override
  public void move() {
    tour.commit();
    if (cities.count <= 3) {
      return;
    }
    if (!queue.isEmpty()) {
      mend(CITIES_A_MOVE);
      return;
    }
    long before = tour.length();
    kick.apply();
    mend(Integer.MAX_VALUE);
    // The logarithm is slow, and most moves end where they began.
    if (tour.length() > before
        && (double) (tour.length() - before)
            > -StrictMath.log(1 - random.nextDouble())
                * TOLERANCE
                * (double) before
                / cities.count) {
      tour.undoTo(0);
    }
  }

  /** Goes on while the tour only gets shorter, since keeping each new best copies it. */
  @Override
  public int improve(int moves, long bestCost) {
    int made = 0;
    while (made < moves && (cost() >= bestCost || (!queue.isEmpty() && cities.count > 3))) {
      move();
      made++;
    }
    return made;
  }

  @Override
  public void adopt(int[] solution) {
    tour.read(solution);
    for (int city : solution) {
      queue.add(city);
    }
  }

  @Override
  public void follow(KickingBee recruiter) {
    tour.copyFrom(recruiter.tour);
    queue.copyFrom(recruiter.queue);
  }

  @Override
  public long cost() {
    return tour.length();
  }

  @Override
  public void writeSolution(int[] target) {
    tour.write(target);
  }

  private void mend(int mostCities) {
    for (int done = 0; done < mostCities && !queue.isEmpty(); done++) {
      if (!tour.hasRoomFor(LinKernighan.MOST_CHANGES)) {
        tour.commit();
      }
      search.improveFrom(queue.take());
    }
  }
}
