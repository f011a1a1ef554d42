package bco.problems.pcenter;

import bco.kernel.problem.Fingerprint;
import bco.problems.places.Cities;
import bco.problems.places.Places;
import java.util.Arrays;
import java.util.Optional;

/** Places, any of which may become a center. */
record Sites(Places given, int centers) implements Network {
  static final int MAX_PLACES = 20_000;

  @Override
  public int nodes() {
    return given.cities().count;
  }

  @Override
  public Fingerprint fingerprint() {
    return given.fingerprint(PcenterProblem.NAME + " " + centers + " of");
  }

  /**
   * A table of all distances would take gigabytes, so each node lists only those that a good
   * solution can need.
   */
  @Override
  public Distances distances() {
    Cities cities = given.cities();
    Selection greedy =
        new Selection(new Distances(cities::distance, new char[nodes()][], 0), centers);
    greedy.clear();
    for (int slot = 0; slot < centers; slot++) {
      greedy.add(slot == 0 ? 0 : greedy.farthest());
    }
    int horizon = greedy.radius();
    char[][] nearestFirst = new char[nodes()][];
    long[] packed = new long[nodes()];
    for (int node = 0; node < nodes(); node++) {
      int count = 0;
      for (int other = 0; other < packed.length; other++) {
        long distance = cities.distance(node, other);
        packed[count] = distance << Character.SIZE | other;
        count += distance <= horizon ? 1 : 0;
      }
      Arrays.sort(packed, 0, count);
      nearestFirst[node] = new char[count];
      for (int at = 0; at < count; at++) {
        nearestFirst[node][at] = (char) packed[at];
      }
    }
    return new Distances(cities::distance, nearestFirst, horizon);
  }

  @Override
  public long radius(int[] chosen) {
    return CenterChecker.radius(given.cities().numbers, centers, given.cities()::stated, chosen);
  }

  @Override
  public Optional<Places> places() {
    return Optional.of(given);
  }
}
