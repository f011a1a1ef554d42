package bco.problems.tsp.improve;

import bco.kernel.Rng;
import bco.problems.places.Cities;
import bco.problems.tsp.model.Neighbours;

/** Finds the cheapest way to join a loop to another: a–b and c–d give way to a–c and b–d. */
final class LoopJoiner {
  /**
   * A larger loop is searched whole only now and then, so that loops of every size take the same
   * time on average. Otherwise only the cities next to its cuts are.
   */
  private static final int ALWAYS_SEARCHED = 30;

  private static final int NEXT_TO_A_CUT = 3;

  int a;
  int b;
  int c;
  int d;

  private final Cities cities;
  private final Neighbours near;
  private final Effort effort;
  private final Rng random;
  private final int[] members;
  private final boolean[] isMember;
  private long cheapest;

  LoopJoiner(Terrain terrain, Effort effort, Rng random) {
    this.effort = effort;
    cities = terrain.cities;
    near = terrain.near;
    this.random = random;
    members = new int[cities.count];
    isMember = new boolean[cities.count];
  }

  /** Says whether it found a way that costs less than the limit. */
  boolean find(Tour tour, Links links, Loops loops, int loop, long limit) {
    cheapest = limit;
    boolean whole =
        loops.size(loop) <= ALWAYS_SEARCHED || random.nextInt(loops.size(loop)) < ALWAYS_SEARCHED;
    int count = loops.list(tour, loop, whole ? Integer.MAX_VALUE : NEXT_TO_A_CUT, members);
    effort.add(Effort.CITY_OF_A_LOOP, whole ? count : 2L * count);
    mark(count, true);
    for (int member = 0; member < count; member++) {
      int city = members[member];
      for (int at = city * near.width; at < (city + 1) * near.width; at++) {
        int other = near.city[at];
        if (!isMember[other] && (whole || loops.loopAt(tour.position(other)) != loop)) {
          consider(links, city, other, near.distance[at]);
        }
      }
    }
    mark(count, false);
    return cheapest < limit;
  }

  private void mark(int count, boolean value) {
    for (int member = 0; member < count; member++) {
      isMember[members[member]] = value;
    }
  }

  private void consider(Links links, int inside, int outside, long between) {
    long toFirst = cities.distance(inside, links.first(inside));
    long toSecond = cities.distance(inside, links.second(inside));
    long fromFirst = cities.distance(outside, links.first(outside));
    long fromSecond = cities.distance(outside, links.second(outside));
    // A join is found from the shorter of its two new edges.
    if (2 * between - Math.max(toFirst, toSecond) - Math.max(fromFirst, fromSecond) >= cheapest) {
      return;
    }
    for (int way = 0; way < 4; way++) {
      int beside = links.ends[2 * inside + (way >> 1)];
      int beyond = links.ends[2 * outside + (way & 1)];
      long cost =
          between
              + cities.distance(beside, beyond)
              - (way < 2 ? toFirst : toSecond)
              - ((way & 1) == 0 ? fromFirst : fromSecond);
      if (cost < cheapest) {
        cheapest = cost;
        a = inside;
        b = beside;
        c = outside;
        d = beyond;
      }
    }
  }
}
