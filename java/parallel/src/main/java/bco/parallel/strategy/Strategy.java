package bco.parallel.strategy;

import bco.kernel.problem.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How ranks divide a search, and what they tell each other. Each states all of its properties. */
public enum Strategy {
  /** One colony. */
  SEQUENTIAL(Topology.NONE, Divides.NOTHING, Colonies.ALIKE, Exchanges.NEVER),
  /** Independent colonies that divide the limits. */
  DBCO(Topology.NONE, Divides.LIMITS, Colonies.ALIKE, Exchanges.NEVER),
  /** Independent colonies that divide the bees. */
  BBCO(Topology.NONE, Divides.BEES, Colonies.ALIKE, Exchanges.NEVER),
  /** Independent colonies of varied sizes that divide the limits. */
  MBCO(Topology.NONE, Divides.LIMITS, Colonies.VARIED, Exchanges.NEVER),
  /** All ranks adopt the global best, ten times a run. */
  CBCO_FIXED(Topology.COMPLETE, Divides.NOTHING, Colonies.VARIED, Exchanges.TEN_A_RUN),
  /** All ranks adopt the global best, ten times a run for each rank. */
  CBCO_SCALED(Topology.COMPLETE, Divides.NOTHING, Colonies.VARIED, Exchanges.TEN_A_RANK),
  /** Workers post to, and ask, a master that only keeps the best solution. */
  BLACKBOARD(Topology.MASTER_SLAVE, Divides.NOTHING, Colonies.VARIED, Exchanges.NEVER),
  /** Each rank passes improvements to its predecessor. */
  RING(Topology.RING, Divides.NOTHING, Colonies.VARIED, Exchanges.NEVER),
  /** Ranks pass solutions along a graph. It goes by the name of that topology, never by its own. */
  GRAPH(Topology.GRAPH, Divides.NOTHING, Colonies.VARIED, Exchanges.NEVER);

  private enum Divides {
    NOTHING,
    LIMITS,
    BEES
  }

  private enum Colonies {
    ALIKE,
    VARIED
  }

  /** How often all ranks stop together. */
  private enum Exchanges {
    NEVER,
    TEN_A_RUN,
    TEN_A_RANK
  }

  private static final Map<String, Strategy> BY_NAME =
      named().stream().collect(Collectors.toMap(Words::label, strategy -> strategy));

  private final Topology topology;
  private final Divides divides;
  private final Colonies colonies;
  private final Exchanges exchanges;

  Strategy(Topology topology, Divides divides, Colonies colonies, Exchanges exchanges) {
    this.topology = topology;
    this.divides = divides;
    this.colonies = colonies;
    this.exchanges = exchanges;
  }

  /** Returns the strategies that have names of their own. */
  public static List<Strategy> named() {
    return Arrays.stream(values()).filter(strategy -> strategy != GRAPH).toList();
  }

  /** Takes any other name for that of a graph's topology. */
  public static Strategy called(String name) {
    return BY_NAME.getOrDefault(name, GRAPH);
  }

  public Topology topology() {
    return topology;
  }

  /** Says whether ranks take different colony sizes, unless the user sets one. */
  public boolean variesColonies() {
    return colonies == Colonies.VARIED;
  }

  public boolean dividesLimits() {
    return divides == Divides.LIMITS;
  }

  public boolean dividesBees() {
    return divides == Divides.BEES;
  }

  /** Says whether ranks share what they find, each searching for the whole limit. */
  public boolean cooperates() {
    return topology != Topology.NONE;
  }

  /** Says whether rank 0 keeps a blackboard. */
  public boolean hasMaster() {
    return topology.masters() > 0;
  }

  /** Returns how many of so many ranks search. */
  public int searchers(int ranks) {
    return ranks - topology.masters();
  }

  public boolean runsOn(int ranks) {
    return this == SEQUENTIAL ? ranks == 1 : searchers(ranks) > 0;
  }

  /** Returns how often all ranks stop to exchange in a full run. */
  public int exchanges(int ranks) {
    return switch (exchanges) {
      case NEVER -> 0;
      case TEN_A_RUN -> 10;
      case TEN_A_RANK -> 10 * ranks;
    };
  }
}
