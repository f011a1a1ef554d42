package bco.problems.tsp.improve;

import bco.kernel.Hive;
import bco.kernel.SelectionModel;
import bco.problems.places.Cities;
import org.jspecify.annotations.Nullable;

/** What the bees of one colony share: their tools, and what they know of each other. */
final class Workshop {
  final Terrain terrain;
  final Hive hive;
  final boolean learns;
  final Tour.Journal journal = new Tour.Journal();

  int started;
  final Effort effort = new Effort();
  final int[] order;
  final CityQueue queue;
  final Crowding crowding;
  final GreedyStart greedy;
  final LinKernighan search;
  final Kick kick;
  final EdgeAssembly assembly;

  Workshop(Terrain terrain, Hive hive, @Nullable SelectionModel model) {
    this.terrain = terrain;
    this.hive = hive;
    learns = model != null;
    Cities cities = terrain.cities;
    order = new int[cities.count];
    queue = new CityQueue(cities.count);
    crowding = new Crowding(hive.bees(), hive.random());
    greedy = new GreedyStart(cities, terrain.near);
    search = new LinKernighan(cities, terrain.near, queue);
    kick = new Kick(cities, terrain.near, queue, hive.random(), model);
    assembly = new EdgeAssembly(terrain, crowding, effort, hive.random());
  }
}
