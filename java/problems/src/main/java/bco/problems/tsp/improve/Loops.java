package bco.problems.tsp.improve;

/**
 * The closed loops into which changed links have split a tour. They are found from the stretches
 * between the cut edges, so the work does not grow with the tour.
 */
final class Loops {
  private static final int NONE = -1;

  private final int cityCount;

  /** Stretch s ends at the place cuts[s], and begins after the cut before it. */
  private final int[] cuts;

  private final int[] stretchEndingAt;
  private final int[] loopOfStretch;
  private final int[] sizes;
  private int stretches;
  private int found;

  Loops(int cityCount) {
    this.cityCount = cityCount;
    cuts = new int[2 * cityCount];
    stretchEndingAt = new int[cityCount];
    loopOfStretch = new int[cityCount];
    sizes = new int[cityCount];
  }

  void clear() {
    stretches = 0;
  }

  /** Notes that an edge is gone, if it is one of the tour's. */
  void cut(Tour tour, int a, int b) {
    if (tour.next(a) == b) {
      cuts[stretches++] = tour.position(a);
    } else if (tour.next(b) == a) {
      cuts[stretches++] = tour.position(b);
    }
  }

  /** Returns the number of loops. */
  int find(Tour tour, Links links) {
    sortCuts();
    for (int stretch = 0; stretch < stretches; stretch++) {
      loopOfStretch[stretch] = NONE;
      stretchEndingAt[tour.cityAt(head(stretch))] = stretch;
      stretchEndingAt[tour.cityAt(cuts[stretch])] = stretch;
    }
    found = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      if (loopOfStretch[stretch] == NONE) {
        sizes[found] = trace(tour, links, stretch);
        found++;
      }
    }
    return found;
  }

  int smallest() {
    int smallest = NONE;
    for (int loop = 0; loop < found; loop++) {
      if (sizes[loop] > 0 && (smallest == NONE || sizes[loop] < sizes[smallest])) {
        smallest = loop;
      }
    }
    return smallest;
  }

  int size(int loop) {
    return sizes[loop];
  }

  int loopAt(int place) {
    int low = 0;
    int high = stretches;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cuts[middle] < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return loopOfStretch[low == stretches ? 0 : low];
  }

  void merge(int loop, int into) {
    for (int stretch = 0; stretch < stretches; stretch++) {
      loopOfStretch[stretch] = loopOfStretch[stretch] == loop ? into : loopOfStretch[stretch];
    }
    sizes[into] += sizes[loop];
    sizes[loop] = 0;
  }

  /** Writes a loop's cities, but only so many from each end of each stretch. Returns how many. */
  int list(Tour tour, int loop, int fromEachEnd, int[] target) {
    int count = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      int length = loopOfStretch[stretch] == loop ? length(stretch) : 0;
      int head = head(stretch);
      for (int offset = 0; offset < length; offset++) {
        if (offset == fromEachEnd) {
          offset = Math.max(offset, length - fromEachEnd);
        }
        int place = head + offset;
        target[count++] = tour.cityAt(place >= cityCount ? place - cityCount : place);
      }
    }
    return count;
  }

  /** Makes the tour follow links that form one loop, given all the cuts that led to them. */
  void rewrite(Tour tour, Links links, long length) {
    sortCuts();
    int longest = 0;
    for (int stretch = 1; stretch < stretches; stretch++) {
      longest = length(stretch) > length(longest) ? stretch : longest;
    }
    tour.relink(links, cuts[longest], length(longest), length);
  }

  /** Goes round the loop that holds a stretch, and returns its number of cities. */
  private int trace(Tour tour, Links links, int first) {
    int size = 0;
    int entry = tour.cityAt(head(first));
    int from = links.first(entry);
    for (int stretch = first; loopOfStretch[stretch] == NONE; stretch = stretchEndingAt[entry]) {
      loopOfStretch[stretch] = found;
      size += length(stretch);
      int last = tour.cityAt(cuts[stretch]);
      int exit = entry == last ? tour.cityAt(head(stretch)) : last;
      entry = links.other(exit, exit == entry ? from : tour.after(exit, exit != last));
      from = exit;
    }
    return size;
  }

  private int head(int stretch) {
    int place = cuts[stretch == 0 ? stretches - 1 : stretch - 1] + 1;
    return place == cityCount ? 0 : place;
  }

  private int length(int stretch) {
    return cuts[stretch] - (stretch == 0 ? cuts[stretches - 1] - cityCount : cuts[stretch - 1]);
  }

  /** Shell's sort, since the JDK's may allocate. */
  private void sortCuts() {
    for (int gap = stretches / 8 + 1; gap > 0; gap = gap == 1 ? 0 : (gap + 2) / 3) {
      for (int next = gap; next < stretches; next++) {
        int cut = cuts[next];
        int at = next;
        for (; at >= gap && cuts[at - gap] > cut; at -= gap) {
          cuts[at] = cuts[at - gap];
        }
        cuts[at] = cut;
      }
    }
  }
}
