package bco.report.data;

import bco.parallel.strategy.Strategy;
import bco.solver.VariationReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a cell's runs have in common.
 *
 * @param instance a short name for the file
 * @param reading the options that read the file as it was read, and any starting solution
 * @param parameters as text, with times in seconds
 */
public record Setting(
    String instance,
    String file,
    Map<String, String> reading,
    String sha256,
    String algorithm,
    String strategyName,
    String transport,
    int ranks,
    Map<String, String> parameters) {
  /** Factors that no option sets. Their spaces keep them apart from a plugin's options. */
  static final String REVISION = "algorithm revision";

  static final String PLUGIN = "plugin jar";
  public static final String START = "started from";
  private static final List<String> LAYOUT = List.of("algorithm", "strategy", "transport", "ranks");

  /** Returns the options of {@code bco solve} that make the cell's runs again. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>(reading);
    options.putAll(factors());
    options.keySet().removeAll(List.of(REVISION, PLUGIN, START, VariationReader.JARS));
    options.values().removeIf("varied"::equals);
    return options;
  }

  /** Returns the setting with a plan's options in place of the parameters in effect. */
  Setting statedAs(Map<String, String> options) {
    Map<String, String> stated = new LinkedHashMap<>(options);
    stated.keySet().removeAll(LAYOUT);
    return new Setting(
        instance, file, reading, sha256, algorithm, strategyName, transport, ranks, stated);
  }

  public Strategy strategy() {
    return Strategy.called(strategyName);
  }

  public boolean isSequential() {
    return strategyName.equals("sequential");
  }

  public boolean isProjected() {
    return transport.equals("simulated");
  }

  public boolean countsCpuTime() {
    return "cpu".equals(parameters.get("clock"));
  }

  /** Returns one factor's level, or "" if the cell has none. */
  public String factor(String name) {
    return switch (name) {
      case "algorithm" -> algorithm;
      case "strategy" -> strategyName;
      case "transport" -> transport;
      case "ranks" -> Integer.toString(ranks);
      default -> parameters.getOrDefault(name, "");
    };
  }

  /** Returns every option that can be a factor, by name. */
  public Map<String, String> factors() {
    Map<String, String> factors = new LinkedHashMap<>();
    LAYOUT.forEach(name -> factors.put(name, factor(name)));
    factors.putAll(parameters);
    return factors;
  }
}
