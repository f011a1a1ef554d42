package bco.problems.tsp;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.Learning;
import bco.kernel.Loyalty;
import bco.kernel.Objective;
import bco.kernel.Recruitment;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.LearningOption;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Presents {@link Cities} to the framework. */
final class TspInstance implements Instance {
  private static final double KICK_NANOS = 50_000;
  private static final double STEP_NANOS = 60;

  /** From here on the first descent is much of the work, and more bees would only repeat it. */
  private static final int CITIES_FOR_ONE_BEE = 2000;

  private final String name;
  private final Cities cities;
  private @Nullable Neighbours neighbours;
  private long bound = -1;

  TspInstance(String name, Cities cities) {
    this.name = name;
    this.cities = cities;
  }

  @Override
  public Map<String, Long> dimensions() {
    return Map.of("cities", (long) cities.count);
  }

  @Override
  public Objective objective() {
    return Objective.minimise("length");
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(cities.fingerprint());
  }

  @Override
  public synchronized long lowerBound() {
    if (bound < 0) {
      bound = HeldKarp.bound(cities);
    }
    return bound;
  }

  @Override
  public Method method(String algorithm, Options options) {
    int count = cities.count;
    Optional<Learning> rule =
        LearningOption.read(options, (long) count * count, count - 1, this::forEachEdge);
    if (algorithm.equals("bcoc")) {
      return Method.colony(
          new Algorithm.Constructive<>(
              count, count, RoutingBee.factory(cities, neighbours(), rule)),
          ColonySettings.DISSERTATION,
          STEP_NANOS);
    }
    return Method.colony(
        new Algorithm.Improving<>(
            count, 100, Cycle.CARRY_ON, KickingBee.factory(cities, neighbours(), rule)),
        new ColonySettings(count < CITIES_FOR_ONE_BEE ? 3 : 1, 2, Loyalty.P3, Recruitment.ROULETTE),
        KICK_NANOS);
  }

  @Override
  public long check(int[] solution) {
    return TourChecker.length(cities.numbers, cities::stated, solution);
  }

  /** Gives the file's numbers, starting from its first city. */
  @Override
  public int[] toRecord(int[] solution) {
    int start =
        IntStream.range(0, solution.length).filter(at -> solution[at] == 0).findFirst().orElse(0);
    return IntStream.range(0, solution.length)
        .map(at -> cities.numbers[solution[(start + at) % solution.length]])
        .toArray();
  }

  @Override
  public int[] fromRecord(int[] recorded) {
    Map<Integer, Integer> cityByNumber = new HashMap<>();
    IntStream.range(0, cities.count).forEach(city -> cityByNumber.put(cities.numbers[city], city));
    return Arrays.stream(recorded)
        .map(
            number ->
                Optional.ofNullable(cityByNumber.get(number))
                    .orElseThrow(
                        () -> new InvalidSolutionException("the instance has no city " + number)))
        .toArray();
  }

  @Override
  public void writeSolution(int[] solution, boolean interrupted, Writer out) throws IOException {
    TourFile.write(name, toRecord(solution), check(solution), interrupted, out);
  }

  @Override
  public StatedSolution readSolution(Source source) {
    StatedSolution numbered = TourFile.read(source);
    return new StatedSolution(fromRecord(numbered.solution()), numbered.claimedCost());
  }

  private void forEachEdge(int[] tour, IntConsumer edge) {
    for (int at = 0; at < tour.length; at++) {
      edge.accept(cities.edge(tour[at], tour[(at + 1) % tour.length]));
    }
  }

  private synchronized Neighbours neighbours() {
    if (neighbours == null) {
      neighbours = new Neighbours(cities);
    }
    return neighbours;
  }
}
