package bco.problems.tsp.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.kernel.Rng;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Instance;
import bco.problems.Searches;
import bco.problems.places.Cities;
import bco.problems.places.Metric;
import bco.problems.places.Places;
import bco.problems.tsp.TourChecker;
import bco.problems.tsp.TspInstance;
import bco.problems.tsp.TspProblem;
import bco.problems.tsp.model.KdTree;
import bco.problems.tsp.model.Neighbours;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TourSearchTest {
  /** Few distinct coordinates give ties and cities on one spot. */
  private static Cities randomCities(Rng random, int count) {
    int span = random.nextInt(2) == 0 ? 4 : 1000;
    if (random.nextInt(3) == 0) {
      int[] matrix = new int[count * count];
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < from; to++) {
          matrix[from * count + to] = random.nextInt(span);
          matrix[to * count + from] = matrix[from * count + to];
        }
      }
      return new Cities(count, matrix);
    }
    Metric metric = Metric.values()[random.nextInt(Metric.values().length)];
    double[] points = randomPoints(random, count, span);
    return new Cities(
        IntStream.rangeClosed(1, count).toArray(),
        metric,
        metric == Metric.SPHERE ? onASphere(points) : points);
  }

  private static double[] randomPoints(Rng random, int count, int span) {
    return IntStream.range(0, 3 * count)
        .mapToDouble(at -> at % 3 == 2 ? 0 : random.nextInt(span))
        .toArray();
  }

  private static double[] onASphere(double[] angles) {
    return IntStream.range(0, angles.length / 3)
        .mapToObj(
            city -> {
              double latitude = angles[3 * city];
              double longitude = angles[3 * city + 1];
              return DoubleStream.of(
                  Math.cos(latitude) * Math.cos(longitude),
                  Math.cos(latitude) * Math.sin(longitude),
                  Math.sin(latitude));
            })
        .flatMapToDouble(point -> point)
        .map(coordinate -> 1000 * coordinate)
        .toArray();
  }

  private static long shortest(Cities cities, int last, int visited) {
    return visited == (1 << cities.count) - 1
        ? cities.distance(last, 0)
        : IntStream.range(0, cities.count)
            .filter(city -> (visited >> city & 1) == 0)
            .mapToLong(
                city -> cities.distance(last, city) + shortest(cities, city, visited | 1 << city))
            .min()
            .orElseThrow();
  }

  @Property(seed = "1", tries = 200)
  void tinyInstancesAreSolvedAndTheBoundHolds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int count, @ForAll boolean learning) {
    Cities cities = randomCities(Rng.of(seed, 0), count);
    Instance instance = new TspInstance(new Places("", cities, 0, List.of(), List.of()));
    long optimum = shortest(cities, 0, 1);
    Map<String, String> options = learning ? Map.of("learning", "0.3") : Map.of();
    assertThat(instance.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(Searches.solve(instance, "bcoi", options, StopRules.UNREACHABLE, 600))
        .isEqualTo(optimum);
    assertThat(Searches.solve(instance, "bcoc", options, optimum, 500))
        .isGreaterThanOrEqualTo(optimum);
  }

  @Property(seed = "1", tries = 100)
  void aChainNeverLengthensATourAndCanBeUndone(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 60) int count) {
    Rng random = Rng.of(seed, 0);
    Cities cities = randomCities(random, count);
    int[] start = IntStream.range(0, count).toArray();
    random.shuffle(start);
    Tour tour = new Tour(cities, new Tour.Journal());
    tour.read(start);
    LinKernighan search = new LinKernighan(cities, new Neighbours(cities), new CityQueue(count));
    int[] now = new int[count];
    for (int city = 0; city < count; city++) {
      long before = tour.length();
      int changes = tour.changes();
      search.improveFrom(tour, city, 1 + city % LinKernighan.DEPTH);
      tour.write(now);
      assertThat(TourChecker.length(cities.numbers, cities::stated, now))
          .isEqualTo(tour.length())
          .isLessThanOrEqualTo(tour.changes() > changes ? before - 1 : before);
    }
    tour.undoTo(0);
    tour.write(now);
    assertThat(now).isEqualTo(start);
  }

  @Property(seed = "1", tries = 100)
  void theTreeFindsWhatAScanFinds(
      @ForAll long seed, @ForAll @IntRange(min = -1, max = 3) int quadrant) {
    double[] points = randomPoints(Rng.of(seed, 0), 80, 30);
    IntToDoubleFunction distance =
        city -> Math.hypot(points[3 * city] - points[0], points[3 * city + 1] - points[1]);
    IntPredicate inQuadrant =
        city ->
            quadrant < 0
                || quadrant
                    == (points[3 * city] > points[0] ? 1 : 0)
                        + (points[3 * city + 1] > points[1] ? 2 : 0);
    int[] found = new int[5];
    int count = new KdTree(points).nearest(0, 5, quadrant, found);

    assertThat(Arrays.stream(found, 0, count).mapToDouble(distance).toArray())
        .containsExactly(
            IntStream.range(1, 80)
                .filter(inQuadrant)
                .mapToDouble(distance)
                .sorted()
                .limit(5)
                .toArray(),
            within(1e-9));
  }

  /** Random tours differ everywhere, so they give long cycles and many loops. */
  @Property(seed = "1", tries = 300)
  void assemblingKeepsOneTourAndNeverLengthensIt(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 150) int count) {
    Rng random = Rng.of(seed, 0);
    Terrain terrain = new Terrain(randomCities(random, count));
    Cities cities = terrain.cities;
    Crowding crowding = new Crowding(1, random);
    EdgeAssembly assembly = new EdgeAssembly(terrain, crowding, new Effort(), random);
    GreedyStart greedy = new GreedyStart(cities, terrain.near);
    int[] order = IntStream.range(0, count).toArray();
    Tour tour = new Tour(cities, new Tour.Journal());
    Tour other = new Tour(cities, new Tour.Journal());
    Links links = new Links(count);
    Links donor = new Links(count);
    tour.read(order);
    tour.write(links);
    for (int meeting = 0; meeting < 12; meeting++) {
      random.shuffle(order);
      if (meeting % 3 > 0) {
        greedy.build(random, meeting, order);
      }
      assertThat(TourChecker.length(cities.numbers, cities::stated, order)).isNotNegative();
      other.read(order);
      other.write(donor);
      long before = tour.length();

      assembly.improve(tour, links, donor, meeting % 2 * 0.1, meeting > 5);

      tour.write(order);
      assertThat(TourChecker.length(cities.numbers, cities::stated, order))
          .isEqualTo(tour.length())
          .isLessThanOrEqualTo(before);
      assertThat(IntStream.range(0, count))
          .allMatch(
              city -> links.has(city, tour.next(city)) && links.has(city, tour.previous(city)));
    }
  }

  @Property(seed = "1", tries = 100)
  void theCyclesHoldEachDifferingEdgeOnce(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 40) int count) {
    Rng random = Rng.of(seed, 0);
    Tour tour = new Tour(randomCities(random, count), new Tour.Journal());
    List<Links> both = List.of(new Links(count), new Links(count));
    int[] order = IntStream.range(0, count).toArray();
    for (Links links : both) {
      random.shuffle(order);
      tour.read(order);
      tour.write(links);
    }
    Links own = both.get(0);
    AlternatingCycles cycles = new AlternatingCycles(count, random);

    for (int cycle = cycles.find(own, both.get(1)) - 1; cycle >= 0; cycle--) {
      for (int at = cycles.start(cycle); at < cycles.end(cycle); at += 2) {
        assertThat(own.has(cycles.city[at], cycles.city[at + 1])).isTrue();
        own.cut(cycles.city[at], cycles.city[at + 1]);
      }
      for (int at = cycles.start(cycle) + 1; at < cycles.end(cycle); at += 2) {
        own.join(cycles.city[at], cycles.after(cycle, at));
      }
    }

    assertThat(IntStream.range(0, count))
        .allMatch(city -> own.has(city, tour.next(city)) && own.has(city, tour.previous(city)));
  }

  @Test
  void thePlantedLoopIsFound() throws IOException {
    Instance instance = Searches.generate(new TspProblem(), Map.of("cities", "300"), 5);
    assertThat(instance.lowerBound()).isEqualTo(30_000);
    assertThat(Searches.solve(instance, "bcoi", Map.of(), 30_000, 100_000)).isEqualTo(30_000);
  }
}
