package bco.problems.tsp.improve;

import bco.problems.places.Cities;
import bco.problems.tsp.model.Neighbours;

/**
 * Lin and Kernighan's search, in steps of three edges as Helsgaun made it, so Or-opt moves are
 * among them. A chain removes t1–t2, t3–t4, t5–t6 and adds t2–t3, t4–t5. If closing with t6–t1
 * gains nothing, the most promising step is made all the same, and the chain goes on from t6.
 */
final class LinKernighan {
  static final int DEPTH = 12;
  private static final int CITIES_A_STEP = 5;

  /** The most changes that one call makes to the tour. */
  private static final int MOST_CHANGES = 3 * DEPTH;

  private final Cities cities;
  private final Neighbours near;

  private final CityQueue queue;

  /** t2 to t6 of each step. */
  private final int[] chain = new int[CITIES_A_STEP * DEPTH];

  private Tour tour;
  private int mostSteps;
  private int depth;
  private int t1;
  private boolean forwards;
  private long bestOpenGain;

  @SuppressWarnings("NullAway.Init") // Each call brings its tour.
  LinKernighan(Cities cities, Neighbours near, CityQueue queue) {
    this.cities = cities;
    this.near = near;

    this.queue = queue;
  }

  /** Works through the queue with chains of up to so many steps, and returns how many it tried. */
  int mend(Tour mended, int steps) {
    int tried = 0;
    for (; !queue.isEmpty(); tried++) {
      if (!mended.hasRoomFor(MOST_CHANGES)) {
        mended.commit();
      }
      improveFrom(mended, queue.take(), steps);
    }
    return tried;
  }

  /** Shortens a tour by a chain that starts at this city, if it finds one. */
  void improveFrom(Tour improved, int city, int steps) {
    tour = improved;
    mostSteps = steps;
    t1 = city;
    if (tryChain(tour.next(city)) || tryChain(tour.previous(city))) {
      queue.add(city);
      for (int at = 0; at < CITIES_A_STEP * (depth + 1); at++) {
        queue.add(chain[at]);
      }
    }
  }

  private boolean tryChain(int second) {
    int mark = tour.changes();
    int t2 = second;
    long gain = cities.distance(t1, t2);
    for (depth = 0; depth < mostSteps; depth++) {
      forwards = tour.next(t1) == t2;
      bestOpenGain = 0;
      if (findStep(t2, gain)) {
        makeStep();
        return true;
      }
      if (bestOpenGain == 0 || depth == mostSteps - 1) {
        break;
      }
      makeStep();
      t2 = chain[CITIES_A_STEP * depth + 4];
      gain = bestOpenGain;
    }
    tour.undoTo(mark);
    return false;
  }

  /** Notes the first step that shortens the tour and returns true, or else the most promising. */
  private boolean findStep(int t2, long gain) {
    for (int at = t2 * near.width; at < (t2 + 1) * near.width && near.distance[at] < gain; at++) {
      int t3 = near.city[at];
      if (t3 == t1 || t3 == tour.after(t2, forwards)) {
        continue;
      }
      for (int side = 0; side < 2; side++) {
        boolean closes = side == 0;
        int t4 = tour.after(t3, closes != forwards);
        long open = gain - near.distance[at] + cities.distance(t3, t4);
        if (closes && open > cities.distance(t4, t1)) {
          note(t2, t3, t4, t4, t4);
          return true;
        }
        if (t4 != t1 && findThirdEdge(t2, t3, t4, closes, open)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Unless two edges close to a tour, they leave the cycle t2 to t3, which the third must open. */
  private boolean findThirdEdge(int t2, int t3, int t4, boolean closes, long gain) {
    for (int at = t4 * near.width; at < (t4 + 1) * near.width && near.distance[at] < gain; at++) {
      int t5 = near.city[at];
      if (t5 == t1 || t5 == tour.next(t4) || t5 == tour.previous(t4)) {
        continue;
      }
      long left = gain - near.distance[at];
      boolean inside = tour.isOnPath(t2, t5, t3, forwards);
      if ((closes || inside)
          && consider(t2, t3, t4, t5, tour.after(t5, inside == forwards), left)) {
        return true;
      }
      if (!closes
          && inside
          && t5 != t2
          && consider(t2, t3, t4, t5, tour.after(t5, !forwards), left)) {
        return true;
      }
    }
    return false;
  }

  private boolean consider(int t2, int t3, int t4, int t5, int t6, long gain) {
    long open = gain + cities.distance(t5, t6);
    boolean shortens = open > cities.distance(t6, t1);
    if (shortens
        || (open > bestOpenGain
            && open > near.distance[t6 * near.width]
            && !wasAdded(t5, t6)
            && !wasAdded(t3, t4))) {
      bestOpenGain = open;
      note(t2, t3, t4, t5, t6);
    }
    return shortens;
  }

  private boolean wasAdded(int from, int to) {
    for (int at = 0; at < CITIES_A_STEP * depth; at += CITIES_A_STEP) {
      if (isEdge(at, from, to) || isEdge(at + 2, from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean isEdge(int at, int from, int to) {
    return (chain[at] == from && chain[at + 1] == to) || (chain[at] == to && chain[at + 1] == from);
  }

  /** A step of two edges has t5 and t6 equal to t4. */
  private void note(int t2, int t3, int t4, int t5, int t6) {
    int at = CITIES_A_STEP * depth;
    chain[at] = t2;
    chain[at + 1] = t3;
    chain[at + 2] = t4;
    chain[at + 3] = t5;
    chain[at + 4] = t6;
  }

  private void makeStep() {
    int at = CITIES_A_STEP * depth;
    int t2 = chain[at];
    int t3 = chain[at + 1];
    int t4 = chain[at + 2];
    int t5 = chain[at + 3];
    int t6 = chain[at + 4];
    if (tour.after(t4, forwards) == t3) {
      tour.exchange(t1, t2, t4, t3);
      if (t5 != t4) {
        tour.exchange(t1, t4, t6, t5);
      }
    } else if (tour.after(t5, forwards) == t6) {
      tour.exchange(t1, t2, t3, t4);
      tour.exchange(t1, t3, t6, t5);
      tour.exchange(t3, t5, t2, t4);
    } else {
      tour.exchange(t1, t2, t6, t5);
      tour.exchange(t2, t5, t3, t4);
    }
  }
}
