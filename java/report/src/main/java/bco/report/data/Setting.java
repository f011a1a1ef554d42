package bco.report.data;

import bco.kernel.problem.Words;
import bco.parallel.Strategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a cell's runs have in common.
 *
 * @param parameters as text, with times in seconds
 */
public record Setting(
    String instance,
    String sha256,
    String algorithm,
    Strategy strategy,
    String transport,
    int ranks,
    Map<String, String> parameters) {
  public static final List<String> LIMITS =
      List.of("time", "iterations", "max-moves", "stagnation");

  public boolean isSequential() {
    return strategy == Strategy.SEQUENTIAL;
  }

  public boolean isProjected() {
    return transport.equals("simulated");
  }

  public boolean countsCpuTime() {
    return "cpu".equals(parameters.get("clock"));
  }

  /** Returns every option that can be a factor, by name. */
  public Map<String, String> factors() {
    Map<String, String> factors = new LinkedHashMap<>();
    factors.put("algorithm", algorithm);
    factors.put("strategy", Words.label(strategy));
    factors.put("transport", transport);
    factors.put("ranks", Integer.toString(ranks));
    factors.putAll(parameters);
    return factors;
  }
}
