package bco.solver;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.Objective;
import bco.kernel.colony.StopRules;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.simulation.CostModel;
import bco.parallel.simulation.SimulatedCluster;
import bco.parallel.strategy.Graph;
import bco.parallel.strategy.Search;
import bco.parallel.strategy.Variation;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.ThreadCluster;
import bco.parallel.transport.TransportKind;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Plugin;
import bco.solver.input.RunOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Everything about a run but its seed, checked and with defaults filled in.
 *
 * @param costs the simulation's model; on a real transport, a rough guess
 * @param typicalMoveNanos the algorithm's own guess at the real time of a move
 * @param uncalibrated whether a simulation runs on that guess
 * @param parameters each option in effect beyond the instance, the layout and the algorithm's name
 * @param settingsId identifies these settings on this instance's content, whatever the file or the
 *     spelling
 */
public record RunSettings(
    LoadedInstance input,
    Layout layout,
    String algorithm,
    Search search,
    CostModel costs,
    double typicalMoveNanos,
    boolean uncalibrated,
    Map<String, Object> parameters,
    String settingsId,
    WarmStart start) {

  private static final double DEFAULT_NANOS = 2e9;

  /** What a record says of a size that bco chose for each rank. */
  private static final String VARIED = "varied";

  private static final String MEASURED = "measured";
  private static final int MAX_PASSES = 1_000_000;

  /**
   * Reads the options that the instance and the layout have left.
   *
   * @throws InputException if one is wrong or has no meaning for this run
   */
  public static RunSettings of(LoadedInstance input, Layout layout, Map<String, String> given) {
    Options options = new Options(given);
    List<String> algorithms = input.algorithms();
    String algorithm = options.choice("algorithm", algorithms, algorithms.get(0));
    Method method = input.instance().method(algorithm, options);
    if (layout.strategy().dividesBees() && !method.usesColony()) {
      throw InputException.ofOption(
          "strategy", "bbco divides a colony's bees, and --algorithm " + algorithm + " has none");
    }
    Algorithm chosen = method.algorithm();
    if (method.usesColony() && chosen instanceof Algorithm.Improving<?> improving) {
      chosen =
          improving.withMovesPerPass(
              options.integer("moves", 1, Integer.MAX_VALUE, improving.movesPerPass()));
    } else if (method.usesColony() && chosen instanceof Algorithm.Combining<?> combining) {
      chosen =
          combining.withMovesPerPass(
              options.integer("moves", 1, Integer.MAX_VALUE, combining.search().movesPerPass()));
    }
    boolean combines = chosen instanceof Algorithm.Combining;
    boolean varied =
        method.usesColony()
            && !combines
            && method.defaults().bees() > 1
            && layout.strategy().variesColonies()
            && !options.has("bees")
            && !options.has("passes");
    VariationReader variations = new VariationReader(options, input.variants());
    ColonySettings colony =
        method.usesColony()
            ? variations.rulesOf(sized(options, method.defaults(), varied))
            : method.defaults();
    if (combines && method.usesColony() && !options.has("bees")) {
      options.note("bees", VARIED);
    }
    StopRules rules = stopRules(options, input.objective(), input.instance().lowerBound());
    if (layout.strategy().exchanges(layout.ranks()) > 0 && !rules.hasHorizon()) {
      throw InputException.ofOption(
          "strategy",
          Words.label(layout.strategy())
              + " spreads its exchanges over the run, so it needs --time, --iterations or --max-moves");
    }
    Variation variation = variations.variationOf(layout);
    CostModel costs = costs(options, layout, method);
    options.rejectUnread("for --algorithm " + algorithm);
    Map<String, Object> parameters = new LinkedHashMap<>(options.effective());
    parameters.remove("algorithm");
    Search search = new Search(chosen, colony, varied, rules, layout.strategy(), variation);
    return new RunSettings(
        input,
        layout,
        algorithm,
        options.has("bees") || !method.usesColony()
            ? search
            : ColonySizes.fitted(search, layout.ranks(), costs.moveNanos()),
        costs,
        method.moveNanos(),
        layout.transport() == TransportKind.SIMULATED && !options.has("move-cost"),
        parameters,
        settingsId(input, layout, algorithm, parameters),
        WarmStart.NONE);
  }

  /** Returns these settings with another search, for runs that are not recorded. */
  public RunSettings withSearch(Search other) {
    return new RunSettings(
        input,
        layout,
        algorithm,
        other,
        costs,
        typicalMoveNanos,
        uncalibrated,
        parameters,
        settingsId,
        start);
  }

  RunSettings startingFrom(WarmStart given) {
    return new RunSettings(
        input,
        layout,
        algorithm,
        search,
        costs,
        typicalMoveNanos,
        uncalibrated,
        parameters,
        settingsId,
        given);
  }

  public RunIdentity identity() {
    Code code =
        new Code(
            algorithm,
            input.instance().revision(algorithm),
            input.plugin().map(Plugin::sha256).orElse(""));
    return RunIdentity.of(settingsId, input.fingerprint().hex(), code, start.sha256());
  }

  public String cellId() {
    return identity().cellId();
  }

  /** Says whether times are those of a simulation. */
  public boolean projected() {
    return layout.transport() == TransportKind.SIMULATED;
  }

  /** Says whether the same seed is sure to give the same solution. */
  public boolean repeatable() {
    return search.isRepeatable() || (projected() && !costs.measured());
  }

  /** Returns a cluster inside this process, for a layout that is not for MPI. */
  public Cluster localCluster() {
    return projected()
        ? new SimulatedCluster(layout.ranks(), costs)
        : new ThreadCluster(layout.ranks());
  }

  /** Returns what a user should know before the run starts. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int bees = search.colony().bees();
    if (layout.strategy().dividesBees() && bees < layout.ranks()) {
      warnings.add(
          "bbco divides "
              + Words.count(bees, "bee")
              + " among "
              + layout.ranks()
              + " ranks, which leaves "
              + (layout.ranks() - bees)
              + " idle; raise --bees");
    }
    Graph graph = search.variation().graph();
    if (graph != null && !graph.isConnected()) {
      warnings.add(
          layout.strategyName()
              + " is not connected on "
              + layout.ranks()
              + " ranks: some never hear of what others find, and only the end gathers the best");
    }
    if (uncalibrated) {
      warnings.add(
          "the cost of a move is a guess, so projected times may be far off; set move-cost to measured, or to what 'bco calibrate' prints");
    }
    return warnings;
  }

  private static CostModel costs(Options options, Layout layout, Method method) {
    Options source =
        layout.transport() == TransportKind.SIMULATED ? options : new Options(Map.of());
    boolean measured =
        MEASURED.equalsIgnoreCase(source.unread().getOrDefault("move-cost", "").strip());
    if (measured) {
      source.choice("move-cost", List.of(MEASURED), MEASURED);
    }
    CostModel costs =
        new CostModel(
            measured ? method.moveNanos() : source.nanos("move-cost", 0.001, method.moveNanos()),
            source.nanos("latency", 0, 2000),
            source.nanos("overhead", 0, 500),
            source.decimal("bandwidth", 0.000001, 1_000_000, 5),
            measured);
    for (String name : RunOption.names(RunOption.Kind.COST)) {
      if (options.unread().containsKey(name)) {
        throw InputException.ofInapplicableOption(
            name, "has no meaning without --transport simulated");
      }
    }
    return costs;
  }

  private static String settingsId(
      LoadedInstance input, Layout layout, String algorithm, Map<String, Object> parameters) {
    Map<String, String> texts = new HashMap<>();
    parameters.forEach((name, value) -> texts.put(name, value.toString()));
    return RunIdentity.settingsId(
        List.of(
            input.fingerprint().hex(),
            algorithm,
            layout.strategyName(),
            Words.label(layout.transport()),
            Integer.toString(layout.ranks())),
        texts);
  }

  private static ColonySettings sized(Options options, ColonySettings defaults, boolean varied) {
    ColonySettings colony =
        defaults.withSize(
            options.integer("bees", 1, ColonySizes.MAX_BEES, defaults.bees()),
            options.integer("passes", 1, MAX_PASSES, defaults.passes()));
    if (varied) {
      options.note("bees", VARIED);
      options.note("passes", VARIED);
    }
    return colony;
  }

  private static StopRules stopRules(Options options, Objective objective, long bound) {
    OptionalLong target = options.cost("target", objective);
    boolean timed = options.has("time") || RunOption.STOP_RULES.stream().noneMatch(options::has);
    long nanos = timed ? (long) options.nanos("time", 1, DEFAULT_NANOS) : StopRules.UNLIMITED;
    if (nanos == StopRules.UNLIMITED && options.has("clock")) {
      throw InputException.ofInapplicableOption("clock", "has no meaning without --time");
    }
    TimeBasis basis =
        nanos == StopRules.UNLIMITED ? TimeBasis.WALL : options.choice("clock", TimeBasis.WALL);
    StopRules rules =
        new StopRules(
            nanos,
            basis,
            limit(options, "iterations"),
            limit(options, "max-moves"),
            limit(options, "stagnation"),
            target.isPresent() ? objective.reaching(target.getAsLong()) : StopRules.UNREACHABLE,
            bound);
    if (!rules.hasHorizon()
        && rules.stagnation() == StopRules.UNLIMITED
        && rules.target() < bound) {
      throw InputException.ofOption(
          "target",
          objective.show(target.orElseThrow())
              + " is "
              + Bounds.beyond(objective, bound)
              + ", so it can never be met; change it, or add --time");
    }
    return rules;
  }

  private static long limit(Options options, String name) {
    return options.number(name, 1, StopRules.UNLIMITED - 1).orElse(StopRules.UNLIMITED);
  }
}
