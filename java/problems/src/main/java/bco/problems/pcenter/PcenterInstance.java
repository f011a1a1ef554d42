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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Presents a {@link Graph} to the framework. */
final class PcenterInstance implements Instance {
  private static final double SWAP_NANOS_A_NODE = 15;
  private static final double DRAW_NANOS_A_NODE = 2;

  private final Graph graph;
  private @Nullable Analysis analysis;

  PcenterInstance(Graph graph) {
    this.graph = graph;
  }

  @Override
  public Map<String, Long> dimensions() {
    Map<String, Long> dimensions = new LinkedHashMap<>();
    dimensions.put("nodes", (long) graph.nodes());
    dimensions.put("centers", (long) graph.centers());
    return dimensions;
  }

  @Override
  public Objective objective() {
    return Objective.minimise("radius");
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(
        Fingerprint.of(
            PcenterProblem.NAME,
            new long[] {graph.nodes(), graph.centers()},
            Arrays.stream(graph.edges()).asLongStream().toArray()));
  }

  @Override
  public long lowerBound() {
    return analysis().bound();
  }

  @Override
  public Method method(String algorithm, Options options) {
    int nodes = graph.nodes();
    int centers = graph.centers();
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
  public long check(int[] solution) {
    return CenterChecker.radius(graph.nodes(), graph.centers(), graph.edges(), solution);
  }

  @Override
  public int[] toRecord(int[] solution) {
    return Arrays.stream(solution).map(node -> node + 1).sorted().toArray();
  }

  @Override
  public int[] fromRecord(int[] recorded) {
    return Arrays.stream(recorded).map(number -> number - 1).toArray();
  }

  private static void forEachCenter(int[] centers, IntConsumer component) {
    for (int center : centers) {
      component.accept(center);
    }
  }

  private synchronized Analysis analysis() {
    if (analysis == null) {
      Distances distances = new Distances(graph);
      analysis = new Analysis(distances, distances.lowerBound(graph.centers()));
    }
    return analysis;
  }

  /** What is worked out once for an instance, when it is first needed. */
  private record Analysis(Distances distances, long bound) {}
}
