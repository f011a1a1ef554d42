package bco.problems.tsp;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Learning;
import bco.kernel.Loyalty;
import bco.kernel.Objective;
import bco.kernel.Recruitment;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.LearningOption;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.problems.places.Cities;
import bco.problems.places.Places;
import bco.problems.tsp.bound.HeldKarp;
import bco.problems.tsp.construct.RoutingBee;
import bco.problems.tsp.improve.AssemblingBee;
import bco.problems.tsp.improve.Terrain;
import bco.problems.tsp.io.TourFile;
import bco.problems.tsp.model.Neighbours;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Presents {@link Cities} to the framework. */
public final class TspInstance implements Instance {

  private static final double STEP_NANOS = 60;

  /** The colony of a run without a limit of time or moves. */
  private static final ColonySettings UNFITTED =
      new ColonySettings(30, 2, Loyalty.P3, Recruitment.UNIFORM);

  private final Places places;
  private final Cities cities;
  private @Nullable Neighbours neighbours;
  private @Nullable Terrain terrain;
  private long bound = -1;

  public TspInstance(Places places) {
    this.places = places;
    cities = places.cities();
  }

  @Override
  public Map<String, Long> dimensions() {
    return Map.of("cities", (long) cities.count);
  }

  @Override
  public Objective objective() {
    return Objective.minimise("length").withDecimals(places.decimals());
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(places.fingerprint(TspProblem.NAME));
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
    if (algorithm.equals("bcoc")) {
      return Method.colony(
          new Algorithm.Constructive<>(
              count,
              count,
              RoutingBee.factory(cities, neighbours(), learning(options, cities::edge))),
          ColonySettings.DISSERTATION,
          STEP_NANOS);
    }
    return Method.colony(
        AssemblingBee.algorithm(terrain(), learning(options, terrain()::edge)),
        UNFITTED,
        AssemblingBee.MOVE_NANOS);
  }

  @Override
  public int revision(String algorithm) {
    return algorithm.equals("bcoi") ? 2 : 1;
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
    return places.indicesOf(recorded, "city");
  }

  @Override
  public List<String> names() {
    return places.names();
  }

  @Override
  public List<String> notes() {
    return places.notes();
  }

  @Override
  public List<String> show(int[] solution) {
    return places.listed(toRecord(solution)).orElseGet(() -> Instance.super.show(solution));
  }

  @Override
  public void writeSolution(int[] solution, boolean interrupted, Writer out) throws IOException {
    TourFile.write(
        places.title(), toRecord(solution), objective().show(check(solution)), interrupted, out);
  }

  @Override
  public StatedSolution readSolution(Source source) {
    StatedSolution numbered = TourFile.read(source, objective());
    return new StatedSolution(fromRecord(numbered.solution()), numbered.claimedCost());
  }

  private Optional<Learning> learning(Options options, IntBinaryOperator edgeNumber) {
    return LearningOption.read(
        options,
        (long) cities.count * cities.count,
        cities.count - 1,
        (tour, edge) -> {
          for (int at = 0; at < tour.length; at++) {
            edge.accept(edgeNumber.applyAsInt(tour[at], tour[(at + 1) % tour.length]));
          }
        });
  }

  private synchronized Terrain terrain() {
    if (terrain == null) {
      terrain = new Terrain(cities);
    }
    return terrain;
  }

  private synchronized Neighbours neighbours() {
    if (neighbours == null) {
      neighbours = new Neighbours(cities);
    }
    return neighbours;
  }
}
