package bco.problems.tsp.improve;

import bco.kernel.Rng;

/**
 * Splits the edges in which two tours differ into cycles that take turns between them, at random:
 * the AB-cycles of Nagata and Kobayashi. In a cycle, the own tour's edges start at even places.
 */
final class AlternatingCycles {
  /** The cycles' cities, one cycle after another. */
  final int[] city;

  private final int[] starts;

  /** Four a city: its unused edges of the own tour, then of the other. */
  private final int[] unused;

  private final int[] differing;
  private final int[] path;

  /** Two a city: where the path visits it at an even place, and at an odd one. */
  private final int[] placeOnPath;

  private final Rng random;
  private int count;

  AlternatingCycles(int cities, Rng random) {
    this.random = random;
    city = new int[2 * cities];
    starts = new int[cities + 1];
    unused = new int[4 * cities];
    differing = new int[cities];
    path = new int[2 * cities + 1];
    placeOnPath = new int[2 * cities];
  }

  int start(int cycle) {
    return starts[cycle];
  }

  int end(int cycle) {
    return starts[cycle + 1];
  }

  /** Returns the city at which the other tour's edge ends that starts at this odd place. */
  int after(int cycle, int place) {
    return city[place + 1 == end(cycle) ? start(cycle) : place + 1];
  }

  /** Returns the number of cycles. */
  @SuppressWarnings("ShortCircuitBoolean")
  int find(Links own, Links other) {
    int[] a = own.ends;
    int[] b = other.ends;
    int size = 0;
    for (int at = 0; at < differing.length; at++) {
      int first = a[2 * at];
      differing[size] = at;
      // Without branches, which the few differences would make unpredictable.
      boolean same =
          (first + a[2 * at + 1] == b[2 * at] + b[2 * at + 1])
              & ((first == b[2 * at]) | (first == b[2 * at + 1]));
      size += same ? 0 : 1;
    }
    for (int next = 0; next < size; next++) {
      int at = differing[next];
      noteUnused(4 * at, own, other, at);
      noteUnused(4 * at + 2, other, own, at);
    }
    count = 0;
    for (int next = 0; next < size; next++) {
      while (unused[4 * differing[next]] != Links.NONE) {
        walkFrom(differing[next]);
      }
    }
    return count;
  }

  private void noteUnused(int slot, Links tour, Links rival, int at) {
    int first = rival.has(at, tour.first(at)) ? Links.NONE : tour.first(at);
    int second = rival.has(at, tour.second(at)) ? Links.NONE : tour.second(at);
    unused[slot] = Math.max(first, second);
    unused[slot + 1] = Math.min(first, second);
  }

  private void walkFrom(int origin) {
    int last = 0;
    path[0] = origin;
    placeOnPath[2 * origin] = 0;
    do {
      int from = path[last];
      int side = 2 * (last & 1);
      int slot = 4 * from + side;
      int to = unused[unused[slot + 1] != Links.NONE && random.nextLong() < 0 ? slot + 1 : slot];
      use(slot, to);
      use(4 * to + side, from);
      last++;
      int earlier = placeOnPath[2 * to + (last & 1)];
      if (earlier < last && ((last - earlier) & 1) == 0 && path[earlier] == to) {
        keep(earlier, last);
        last = earlier;
      } else {
        path[last] = to;
        placeOnPath[2 * to + (last & 1)] = last;
      }
    } while (last > 0);
  }

  private void use(int slot, int neighbour) {
    unused[slot] = unused[slot] == neighbour ? unused[slot + 1] : unused[slot];
    unused[slot + 1] = Links.NONE;
  }

  private void keep(int from, int to) {
    int at = starts[count];
    for (int place = from + (from & 1); place < to; place++) {
      city[at++] = path[place];
    }
    if ((from & 1) == 1) {
      city[at++] = path[from];
    }
    starts[++count] = at;
  }
}
