package bco.study.run;

import bco.kernel.ColonySettings;
import bco.kernel.StopRules;
import bco.kernel.TimeBasis;
import bco.kernel.problem.Durations;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Method;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.Search;
import bco.parallel.Strategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * Everything about a run but its seed, checked and with defaults filled in.
 *
 * @param parameters each option in effect beyond the instance, the layout and the algorithm's name
 */
public record RunSettings(
    LoadedInstance input,
    Layout layout,
    String algorithm,
    Search search,
    Map<String, Object> parameters) {
  private static final long DEFAULT_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final int MAX_BEES = 100_000;
  private static final int MAX_PASSES = 1_000_000;
  private static final List<String> STOP_RULES =
      List.of("time", "iterations", "max-moves", "stagnation", "target");

  /**
   * Reads the options that the instance and the layout have left.
   *
   * @throws InputException if one is wrong or has no meaning for this run
   */
  public static RunSettings of(LoadedInstance input, Layout layout, Map<String, String> given) {
    Options options = new Options(given);
    List<String> algorithms = input.problem().algorithms();
    String algorithm = options.choice("algorithm", algorithms, algorithms.get(0));
    Method method = input.instance().method(algorithm, options);
    if (layout.strategy() == Strategy.BBCO && !method.usesColony()) {
      throw new InputException(
          "--strategy bbco divides a colony's bees, and --algorithm " + algorithm + " has none");
    }
    boolean varied =
        method.usesColony()
            && layout.strategy().variesColonies()
            && !options.has("bees")
            && !options.has("passes");
    ColonySettings colony =
        method.usesColony() ? colony(options, method.defaults(), varied) : method.defaults();
    StopRules rules = stopRules(options, input.instance().lowerBound());
    if (layout.strategy().exchanges(layout.ranks()) > 0 && !rules.hasHorizon()) {
      throw new InputException(
          "--strategy "
              + Words.label(layout.strategy())
              + " spreads its exchanges over the run, so it needs --time, --iterations or --max-moves");
    }
    options.rejectUnread("for --algorithm " + algorithm);
    Map<String, Object> parameters = new LinkedHashMap<>(options.effective());
    parameters.remove("algorithm");
    return new RunSettings(
        input,
        layout,
        algorithm,
        new Search(method.algorithm(), colony, varied, rules, layout.strategy()),
        parameters);
  }

  /** Returns what a user should know before the run starts. */
  public List<String> warnings() {
    int bees = search.colony().bees();
    if (layout.strategy() == Strategy.BBCO && bees < layout.ranks()) {
      return List.of(
          "bbco divides "
              + Words.count(bees, "bee")
              + " among "
              + layout.ranks()
              + " ranks, which leaves "
              + (layout.ranks() - bees)
              + " idle; raise --bees");
    }
    return List.of();
  }

  /** Identifies these settings on this instance's content, whatever the file or the spelling. */
  public String cellId() {
    Map<String, Object> sorted = new TreeMap<>(parameters);
    String identity =
        String.join(
            "|",
            input.fingerprint().hex(),
            algorithm,
            Words.label(layout.strategy()),
            Words.label(layout.transport()),
            Integer.toString(layout.ranks()),
            sorted.toString());
    return Fingerprint.ofText(identity).hex().substring(0, 16);
  }

  private static ColonySettings colony(Options options, ColonySettings defaults, boolean varied) {
    ColonySettings colony =
        new ColonySettings(
            options.integer("bees", 1, MAX_BEES, defaults.bees()),
            options.integer("passes", 1, MAX_PASSES, defaults.passes()),
            options.choice("loyalty", defaults.loyalty()),
            options.choice("recruitment", defaults.recruitment()));
    if (varied) {
      options.note("bees", "varied");
      options.note("passes", "varied");
    }
    return colony;
  }

  private static StopRules stopRules(Options options, long bound) {
    long nanos = options.nanos("time", 1).orElse(StopRules.UNLIMITED);
    if (STOP_RULES.stream().noneMatch(options::has)) {
      nanos = DEFAULT_NANOS;
      options.note("time", Durations.seconds(nanos));
    }
    if (nanos == StopRules.UNLIMITED && options.has("clock")) {
      throw new InputException("--clock has no meaning without --time");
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
            options
                .number("target", Long.MIN_VALUE + 1, Long.MAX_VALUE - 1)
                .orElse(StopRules.UNREACHABLE),
            bound);
    if (!rules.hasHorizon()
        && rules.stagnation() == StopRules.UNLIMITED
        && rules.target() < bound) {
      throw new InputException(
          "--target "
              + rules.target()
              + " is below the lower bound "
              + bound
              + ", so it can never be met; raise it, or add --time");
    }
    return rules;
  }

  private static long limit(Options options, String name) {
    return options.number(name, 1, StopRules.UNLIMITED - 1).orElse(StopRules.UNLIMITED);
  }
}
