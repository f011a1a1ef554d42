package bco.report.data;

import bco.kernel.problem.Words;
import bco.parallel.Strategy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a cell's runs have in common.
 *
 * @param instance a short name for the file
 * @param reading the options that read the file as it was read
 * @param parameters as text, with times in seconds
 */
public record Setting(
    String instance,
    String file,
    Map<String, String> reading,
    String sha256,
    String algorithm,
    Strategy strategy,
    String transport,
    int ranks,
    Map<String, String> parameters) {

  public boolean isSequential() {
    return strategy == Strategy.SEQUENTIAL;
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
      case "strategy" -> Words.label(strategy);
      case "transport" -> transport;
      case "ranks" -> Integer.toString(ranks);
      default -> parameters.getOrDefault(name, "");
    };
  }

  /** Returns every option that can be a factor, by name. */
  public Map<String, String> factors() {
    Map<String, String> factors = new LinkedHashMap<>();
    Stream.of("algorithm", "strategy", "transport", "ranks")
        .forEach(name -> factors.put(name, factor(name)));
    factors.putAll(parameters);
    return factors;
  }
}
