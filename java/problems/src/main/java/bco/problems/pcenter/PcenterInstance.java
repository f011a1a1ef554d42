package bco.problems.pcenter;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Cycle;
import bco.kernel.Learning;
import bco.kernel.Loyalty;
import bco.kernel.Objective;
import bco.kernel.Recruitment;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import bco.kernel.problem.LearningOption;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.problems.places.Places;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Presents a {@link Network} to the framework. */
final class PcenterInstance implements Instance {
  private static final double SWAP_NANOS_A_NODE = 15;
  private static final double DRAW_NANOS_A_NODE = 2;

  private final Network network;
  private @Nullable Analysis analysis;

  PcenterInstance(Network network) {
    this.network = network;
  }

  @Override
  public Map<String, Long> dimensions() {
    Map<String, Long> dimensions = new LinkedHashMap<>();
    dimensions.put("nodes", (long) network.nodes());
    dimensions.put("centers", (long) network.centers());
    return dimensions;
  }

  @Override
  public Objective objective() {
    return Objective.minimise("radius")
        .withDecimals(network.places().map(Places::decimals).orElse(0));
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(network.fingerprint());
  }

  @Override
  public long lowerBound() {
    return analysis().bound();
  }

  @Override
  public Method method(String algorithm, Options options) {
    int nodes = network.nodes();
    int centers = network.centers();
    Distances distances = analysis().distances();
    if (algorithm.equals("bcoc")) {
      Optional<Learning> rule =
          LearningOption.read(options, nodes, nodes, PcenterInstance::forEachCenter)
              .map(Learning::sparingUnchosen);
      return Method.colony(
          new Algorithm.Constructive<>(
              centers, centers, SelectingBee.factory(distances, centers, rule)),
          ColonySettings.DISSERTATION,
          DRAW_NANOS_A_NODE * nodes);
    }
    Optional<Learning> rule =
        LearningOption.read(
            options, (long) nodes * nodes, nodes - centers, new Replacements(nodes));
    return Method.colony(
        new Algorithm.Improving<>(
            centers, 100, Cycle.CARRY_ON, CoveringBee.factory(distances, centers, rule)),
        new ColonySettings(2, 2, Loyalty.P3, Recruitment.ROULETTE),
        SWAP_NANOS_A_NODE * nodes);
  }

  @Override
  public int revision(String algorithm) {
    return algorithm.equals("bcoi") ? 2 : 1;
  }

  @Override
  public long check(int[] solution) {
    return network.radius(solution);
  }

  @Override
  public int[] toRecord(int[] solution) {
    return Arrays.stream(solution)
        .map(node -> network.places().map(places -> places.cities().numbers[node]).orElse(node + 1))
        .sorted()
        .toArray();
  }

  @Override
  public int[] fromRecord(int[] recorded) {
    return network
        .places()
        .map(places -> places.indicesOf(recorded, "node"))
        .orElseGet(() -> Arrays.stream(recorded).map(number -> number - 1).toArray());
  }

  @Override
  public List<String> names() {
    return network.places().map(Places::names).orElse(List.of());
  }

  @Override
  public List<String> notes() {
    return network.places().map(Places::notes).orElse(List.of());
  }

  @Override
  public List<String> show(int[] solution) {
    return network
        .places()
        .flatMap(places -> places.listed(toRecord(solution)))
        .orElseGet(() -> Instance.super.show(solution));
  }

  private static void forEachCenter(int[] centers, IntConsumer component) {
    for (int center : centers) {
      component.accept(center);
    }
  }

  private synchronized Analysis analysis() {
    if (analysis == null) {
      Distances distances = network.distances();
      analysis = new Analysis(distances, distances.lowerBound(network.centers()));
    }
    return analysis;
  }

  /** What is worked out once for an instance, when it is first needed. */
  private record Analysis(Distances distances, long bound) {}
}
