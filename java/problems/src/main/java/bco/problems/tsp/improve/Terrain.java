package bco.problems.tsp.improve;

import bco.problems.places.Cities;
import bco.problems.tsp.model.KdTree;
import bco.problems.tsp.model.Neighbours;
import java.util.stream.IntStream;

/**
 * The cities as the default solver sees them: numbered anew, so that those near each other in the
 * plane are near each other in memory.
 */
public final class Terrain {
  final Cities cities;
  final Neighbours near;

  /** Each city's number in solutions. */
  final int[] outer;

  /** The reverse of that. */
  final int[] inner;

  public Terrain(Cities given) {
    outer =
        given.metric == null
            ? IntStream.range(0, given.count).toArray()
            : new KdTree(given.points).order();
    cities = given.metric == null ? given : given.inOrder(outer);
    near = new Neighbours(cities);
    inner = new int[outer.length];
    for (int city = 0; city < outer.length; city++) {
      inner[outer[city]] = city;
    }
  }

  /** Numbers the edge between two cities of a solution, for learning. */
  public int edge(int from, int to) {
    return cities.edge(inner[from], inner[to]);
  }
}
