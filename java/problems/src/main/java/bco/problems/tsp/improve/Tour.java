package bco.problems.tsp.improve;

import bco.problems.places.Cities;

/** A tour as an array, with its length, and a journal by which changes can be taken back. */
final class Tour {
  private static final int JOURNAL_ENTRIES = 4096;

  private final Cities cities;
  private final int[] order;
  private final int[] position;
  private final Journal journal;
  private int changes;
  private long length;

  /** The changes that can be taken back. Tours share one, and commit before another changes. */
  static final class Journal {
    private final int[] reversedFrom = new int[JOURNAL_ENTRIES];
    private final int[] reversedCount = new int[JOURNAL_ENTRIES];
    private final long[] lengthBefore = new long[JOURNAL_ENTRIES];
  }

  Tour(Cities cities, Journal journal) {
    this.journal = journal;
    this.cities = cities;
    order = new int[cities.count];
    position = new int[cities.count];
  }

  long length() {
    return length;
  }

  int position(int city) {
    return position[city];
  }

  int cityAt(int place) {
    return order[place];
  }

  /**
   * Follows links that have changed this tour everywhere but in one stretch. That stays where it
   * is, so the work is in proportion to the rest.
   *
   * @param lastKept the place at which the stretch ends
   * @param kept its number of cities
   */
  void relink(Links links, int lastKept, int kept, long newLength) {
    int at = lastKept;
    int city = order[at];
    int from = kept > 1 ? previous(city) : links.first(city);
    for (int left = order.length - kept; left > 0; left--) {
      int onward = links.other(city, from);
      from = city;
      city = onward;
      at = at + 1 == order.length ? 0 : at + 1;
      order[at] = city;
      position[city] = at;
    }
    length = newLength;
    commit();
  }

  int next(int city) {
    int at = position[city] + 1;
    return order[at == order.length ? 0 : at];
  }

  int previous(int city) {
    int at = position[city];
    return order[at == 0 ? order.length - 1 : at - 1];
  }

  /** Returns the city after this one, going forwards or backwards. */
  int after(int city, boolean forwards) {
    return forwards ? next(city) : previous(city);
  }

  /** Says whether a city is on the way from first to last, both included. */
  boolean isOnPath(int first, int city, int last, boolean forwards) {
    int from = position[forwards ? first : last];
    int to = position[forwards ? last : first];
    int at = position[city];
    return from <= to ? at >= from && at <= to : at >= from || at <= to;
  }

  /** Replaces the edges a–b and c–d, which point the same way round, by a–c and b–d. */
  void exchange(int a, int b, int c, int d) {
    boolean forwards = next(a) == b;
    int from = position[forwards ? b : c];
    int to = position[forwards ? c : b];
    int count = to - from + 1 + (to < from ? order.length : 0);
    if (2 * count > order.length) {
      // Reversing the rest gives the same cycle.
      from = to + 1 == order.length ? 0 : to + 1;
      count = order.length - count;
    }
    journal.reversedFrom[changes] = from;
    journal.reversedCount[changes] = count;
    journal.lengthBefore[changes++] = length;
    length +=
        (long) cities.distance(a, c)
            + cities.distance(b, d)
            - cities.distance(a, b)
            - cities.distance(c, d);
    reverse(from, count);
  }

  /** Returns a mark for {@link #undoTo}. */
  int changes() {
    return changes;
  }

  boolean hasRoomFor(int moreChanges) {
    return changes + moreChanges <= JOURNAL_ENTRIES;
  }

  void undoTo(int mark) {
    while (changes > mark) {
      changes--;
      reverse(journal.reversedFrom[changes], journal.reversedCount[changes]);
      length = journal.lengthBefore[changes];
    }
  }

  /** Makes all changes final. */
  void commit() {
    changes = 0;
  }

  void read(int[] solution) {
    length = 0;
    for (int at = 0; at < order.length; at++) {
      order[at] = solution[at];
      position[solution[at]] = at;
      length += cities.distance(solution[at], solution[at + 1 == order.length ? 0 : at + 1]);
    }
    commit();
  }

  void write(Links links) {
    int before = order[order.length - 1];
    for (int city : order) {
      links.ends[2 * before] = city;
      links.ends[2 * city + 1] = before;
      before = city;
    }
  }

  void write(int[] solution) {
    System.arraycopy(order, 0, solution, 0, order.length);
  }

  private void reverse(int from, int count) {
    int low = from;
    int high = (from + count - 1 + order.length) % order.length;
    for (int swaps = count / 2; swaps > 0; swaps--) {
      int first = order[low];
      int last = order[high];
      order[low] = last;
      position[last] = low;
      order[high] = first;
      position[first] = high;
      low = low + 1 == order.length ? 0 : low + 1;
      high = high == 0 ? order.length - 1 : high - 1;
    }
  }
}
