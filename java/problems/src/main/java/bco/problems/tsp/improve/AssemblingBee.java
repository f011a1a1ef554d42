package bco.problems.tsp.improve;

import bco.kernel.Algorithm;
import bco.kernel.BeeFactory;
import bco.kernel.CombiningBee;
import bco.kernel.Cycle;
import bco.kernel.Incumbent;
import bco.kernel.Learning;
import bco.kernel.Rng;
import bco.problems.places.Cities;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The bee of {@code bcoi}. It gains by {@link EdgeAssembly} with recruiters. When they have nothing
 * left to give, it makes moves: each kicks the tour and mends it by Lin and Kernighan's search.
 */
public final class AssemblingBee implements CombiningBee<AssemblingBee> {
  /** Roughly what a move takes. */
  public static final double MOVE_NANOS = Effort.MOVE;

  private static final int MOVES_A_PASS = 20;
  private static final int CITIES_POLISHED_A_MOVE = 16;

  /** The mean of the worsening that a lone bee's move may keep, in mean edges. */
  private static final double TOLERANCE = 0.2;

  /** After so many meetings in a row without a gain, recruiters have little left to give. */
  private static final int PATIENCE = 8;

  private final Workshop shop;
  private final Cities cities;
  private final Rng random;
  private final boolean isLeader;
  private final Tour tour;
  private final Links links;

  /** A guest has no more than this and its links. */
  private long length;

  private boolean enrolled;

  /** A start uses only short chains. The leader makes up for that in its first moves. */
  private int polished;

  private int fruitlessMeetings;

  private AssemblingBee(Workshop shop, boolean isLeader) {
    this.shop = shop;
    this.isLeader = isLeader;
    cities = shop.terrain.cities;
    random = shop.hive.random();
    tour = new Tour(cities, shop.journal);
    links = new Links(cities.count);
  }

  public static Algorithm algorithm(Terrain terrain, Optional<Learning> rule) {
    int count = terrain.cities.count;
    BeeFactory<AssemblingBee> factory =
        hive -> {
          Workshop shop = new Workshop(terrain, hive, rule.map(hive::learn).orElse(null));
          return IntStream.range(0, hive.bees())
              .mapToObj(bee -> new AssemblingBee(shop, bee == 0 && hive.rank() == 0))
              .toList();
        };
    return new Algorithm.Combining<>(
        new Algorithm.Improving<>(count, MOVES_A_PASS, Cycle.CARRY_ON, factory),
        2 * count + 2,
        (moves, ranks) -> Season.mostBees(count, moves * MOVE_NANOS, ranks));
  }

  @Override
  public void start(Incumbent best) {
    polished = isLeader ? 0 : cities.count;
    if (cities.count <= 3) {
      adopt(shop.terrain.outer);
      return;
    }
    shop.greedy.build(
        random,
        isLeader ? Season.LEADERS_BLUR : Season.blur(shop.started++ * shop.hive.ranks()),
        shop.order);
    tour.read(shop.order);
    random.shuffle(shop.order);
    for (int city : shop.order) {
      shop.queue.add(city);
    }
    shop.effort.add(Effort.CITY_OF_A_START, cities.count);
    shop.effort.add(Effort.CHAIN, shop.search.mend(tour, 1));
    publish();
  }

  @Override
  public int movesToStart() {
    return shop.effort.takeMoves();
  }

  @Override
  public int improve(int moves, long bestCost) {
    if (cities.count <= 3 || !hasUseForMoves()) {
      return 0;
    }
    for (int made = 0; made < moves; made++) {
      // Keeping a new best copies it, so a bee that has one goes on, and takes no step back.
      move(isAlone() && tour.length() >= bestCost ? TOLERANCE : 0);
    }
    publish();
    return moves;
  }

  @Override
  public int combine(AssemblingBee recruiter) {
    if (cities.count <= 3) {
      return 0;
    }
    double progress = shop.hive.progress();
    double heat = isLeader ? 0 : Season.heat(progress);
    boolean gained =
        shop.assembly.improve(tour, links, recruiter.links, heat, progress >= Season.GROUPS_FROM);
    fruitlessMeetings = gained ? 0 : Math.min(PATIENCE, fruitlessMeetings + 1);
    length = tour.length();
    return shop.effort.takeMoves();
  }

  @Override
  public void adopt(int[] solution) {
    for (int at = 0; at < solution.length; at++) {
      shop.order[at] = shop.terrain.inner[solution[at]];
    }
    tour.read(shop.order);
    publish();
  }

  @Override
  public long cost() {
    return length;
  }

  @Override
  public void writeSolution(int[] target) {
    for (int at = 0; at < target.length; at++) {
      target[at] = shop.terrain.outer[tour.cityAt(at)];
    }
  }

  /** A dance is the links and then the length, which a guest takes without following the tour. */
  @Override
  public void writeDance(int[] target) {
    System.arraycopy(links.ends, 0, target, 0, links.ends.length);
    target[links.ends.length] = (int) (length >>> Integer.SIZE);
    target[links.ends.length + 1] = (int) length;
  }

  @Override
  public void readDance(int[] dance) {
    System.arraycopy(dance, 0, links.ends, 0, links.ends.length);
    enrol();
    length =
        (long) dance[links.ends.length] << Integer.SIZE
            | Integer.toUnsignedLong(dance[links.ends.length + 1]);
  }

  private boolean isAlone() {
    return shop.crowding.tours() <= 1;
  }

  private boolean hasUseForMoves() {
    return isAlone()
        || shop.learns
        || (fruitlessMeetings >= PATIENCE
            && (isLeader || shop.hive.progress() >= Season.KICKS_FROM));
  }

  private void move(double tolerance) {
    if (polished < cities.count) {
      for (int last = Math.min(cities.count, polished + CITIES_POLISHED_A_MOVE);
          polished < last;
          polished++) {
        shop.queue.add(polished);
      }
      shop.search.mend(tour, LinKernighan.DEPTH);
      return;
    }
    tour.commit();
    long before = tour.length();
    shop.kick.apply(tour);
    shop.search.mend(tour, LinKernighan.DEPTH);
    // The logarithm is slow, and most moves end where they began.
    if (tour.length() > before
        && (tolerance == 0
            || (double) (tour.length() - before)
                > -StrictMath.log(1 - random.nextDouble())
                    * tolerance
                    * (double) before
                    / cities.count)) {
      tour.undoTo(0);
    }
  }

  /** Brings the links up to the tour. Only a colony needs them. */
  private void publish() {
    tour.commit();
    length = tour.length();
    if (shop.hive.bees() > 1) {
      tour.write(links);
      enrol();
    }
  }

  private void enrol() {
    if (!enrolled) {
      shop.crowding.enrol(links);
      enrolled = true;
    }
  }
}
