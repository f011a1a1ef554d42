package bco.problems.tsp.improve;

import bco.kernel.Rng;
import bco.problems.places.Cities;

/**
 * Nagata and Kobayashi's edge assembly crossover. A tour tries each cycle in which it differs from
 * another, joins the loops that this leaves, and keeps every change that pays.
 *
 * <p>A change pays if it shortens the tour by more than the heat times what the colony loses in
 * variety. As the heat falls, edges that many tours have are taken more readily.
 */
final class EdgeAssembly {
  /**
   * Joining loops may shorten a tour, so a cycle is tried even if it loses this much of an edge.
   */
  private static final double SLACK = 0.1;

  private static final int MOST_CYCLES_AT_ONCE = 4;

  /** Looking for a partner scans all cycles, so only about this many of them do it. */
  private static final int SEEKERS = 30;

  /** Of the cycles that gain nothing by themselves, one in so many is tried. */
  private static final int LONG_SHOTS = 4;

  private static final int NONE = -1;

  private final Cities cities;
  private final Crowding crowding;
  private final Effort effort;
  private final Rng random;
  private final AlternatingCycles cycles;
  private final Loops loops;
  private final LoopJoiner joiner;
  private final Edit edit;
  private final long[] gains;
  private final float[] slacks;
  private final int[] chosen = new int[MOST_CYCLES_AT_ONCE];
  private int cycleCount;
  private int chosenCount;

  EdgeAssembly(Terrain terrain, Crowding crowding, Effort effort, Rng random) {
    this.crowding = crowding;
    this.effort = effort;
    cities = terrain.cities;
    this.random = random;
    cycles = new AlternatingCycles(cities.count, random);
    loops = new Loops(cities.count);
    joiner = new LoopJoiner(terrain, effort, random);
    edit = new Edit(cities, crowding);
    gains = new long[cities.count / 2];
    slacks = new float[gains.length];
  }

  /**
   * Says whether the tour got shorter.
   *
   * @param inGroups whether a cycle that leaves loops is also tried together with others
   */
  boolean improve(Tour tour, Links links, Links donor, double heat, boolean inGroups) {
    long before = tour.length();
    crowding.draw(links, donor);

    cycleCount = cycles.find(links, donor);
    effort.add(Effort.CITY_COMPARED, cities.count);
    effort.add(Effort.EDGE_OF_A_CYCLE, cycles.start(cycleCount) / 2);
    for (int cycle = 0; cycle < cycleCount; cycle++) {
      measure(cycle);
    }
    for (int cycle = 0; cycle < cycleCount; cycle++) {
      int most = inGroups && random.nextInt(cycleCount) < SEEKERS ? MOST_CYCLES_AT_ONCE : 1;
      chosenCount = 0;
      for (int next = isWorthTrying(cycle) ? cycle : NONE; next != NONE; ) {
        chosen[chosenCount++] = next;
        next = attempt(tour, links, heat, chosenCount < most);
      }
    }
    return tour.length() < before;
  }

  private boolean isWorthTrying(int cycle) {
    return gains[cycle] > 0
        || ((double) gains[cycle] + slacks[cycle] > 0 && random.nextInt(LONG_SHOTS) == 0);
  }

  private void measure(int cycle) {
    long dropped = 0;
    long taken = 0;
    for (int at = cycles.start(cycle); at < cycles.end(cycle); at += 2) {
      dropped += cities.distance(cycles.city[at], cycles.city[at + 1]);
      taken += cities.distance(cycles.city[at + 1], cycles.after(cycle, at + 1));
    }
    gains[cycle] = dropped - taken;
    slacks[cycle] =
        (float) (SLACK * (double) (dropped + taken) / (cycles.end(cycle) - cycles.start(cycle)));
  }

  /** Tries the chosen cycles. If they fail, it may return one more to try with them. */
  private int attempt(Tour tour, Links links, double heat, boolean wantsPartner) {
    if (!isIntact(chosen[chosenCount - 1], links)) {
      return NONE;
    }
    edit.begin(heat > 0);
    loops.clear();
    for (int at = 0; at < chosenCount; at++) {
      apply(chosen[at], tour, links);
    }
    int partner = NONE;
    if (allowance(heat) > 0) {

      int left = loops.find(tour, links);
      partner = wantsPartner && left > 1 ? partner(tour) : NONE;
      while (left > 1 && joinSmallestLoop(tour, links, (long) allowance(heat) + 1)) {
        left--;
      }
      if (left == 1
          && edit.gain() >= 0
          && (double) edit.gain() > heat * edit.crowding()
          && !isIntact(chosen[0], links)) {
        edit.commit(tour, links, loops);
        return NONE;
      }
    }
    edit.undo(links);
    return partner;
  }

  /** Returns the most that the next joining of loops may cost. */
  private double allowance(double heat) {
    return (double) edit.gain() - Math.max(0, heat * edit.crowding()) + slacks[chosen[0]];
  }

  /** An earlier change may have taken one of the cycle's edges already. */
  private boolean isIntact(int cycle, Links links) {
    for (int at = cycles.start(cycle); at < cycles.end(cycle); at += 2) {
      if (!links.has(cycles.city[at + 1], cycles.city[at])
          || links.has(cycles.city[at + 1], cycles.after(cycle, at + 1))) {
        return false;
      }
    }
    return true;
  }

  private void apply(int cycle, Tour tour, Links links) {
    effort.add(Effort.EDGE_TRIED, (cycles.end(cycle) - cycles.start(cycle)) / 2);
    for (int at = cycles.start(cycle); at < cycles.end(cycle); at += 2) {
      edit.remove(links, cycles.city[at], cycles.city[at + 1]);
      loops.cut(tour, cycles.city[at], cycles.city[at + 1]);
    }
    for (int at = cycles.start(cycle) + 1; at < cycles.end(cycle); at += 2) {
      edit.add(links, cycles.city[at], cycles.after(cycle, at));
    }
  }

  private boolean joinSmallestLoop(Tour tour, Links links, long limit) {
    int loop = loops.smallest();
    if (!joiner.find(tour, links, loops, loop, limit)) {
      return false;
    }
    loops.merge(loop, loops.loopAt(tour.position(joiner.c)));
    edit.remove(links, joiner.a, joiner.b);
    edit.remove(links, joiner.c, joiner.d);
    edit.add(links, joiner.a, joiner.c);
    edit.add(links, joiner.b, joiner.d);
    return true;
  }

  /** Returns the most gainful other cycle that reaches into the smallest loop and out of it. */
  private int partner(Tour tour) {
    int loop = loops.smallest();
    effort.add(Effort.CITY_OF_A_LOOP, cycleCount);
    int partner = NONE;
    long least = -(long) allowance(0);
    for (int cycle = 0; cycle < cycleCount; cycle++) {
      if (gains[cycle] >= least && !isChosen(cycle) && straddles(cycle, tour, loop)) {
        partner = cycle;
        least = gains[cycle] + 1;
      }
    }
    return partner;
  }

  private boolean isChosen(int cycle) {
    for (int at = 0; at < chosenCount; at++) {
      if (chosen[at] == cycle) {
        return true;
      }
    }
    return false;
  }

  private boolean straddles(int cycle, Tour tour, int loop) {
    boolean inside = loops.loopAt(tour.position(cycles.city[cycles.start(cycle)])) == loop;
    // The two cities of one of the tour's own edges are on the same loop.
    for (int at = cycles.start(cycle) + 2; at < cycles.end(cycle); at += 2) {
      if ((loops.loopAt(tour.position(cycles.city[at])) == loop) != inside) {
        return true;
      }
    }
    return false;
  }
}
