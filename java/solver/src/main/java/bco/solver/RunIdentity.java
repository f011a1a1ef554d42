package bco.solver;

import bco.kernel.problem.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What makes runs comparable: those of one cell differ in their seeds alone.
 *
 * @param settingsId hashes the instance's content and every setting in effect
 * @param cellId also covers the code and the starting solution. It equals the other for a cold run
 *     of a built-in algorithm that was never revised, as it did in release 1
 */
public record RunIdentity(String settingsId, String cellId) {
  /**
   * Hashes a run's settings.
   *
   * @param what the instance's hash, the algorithm, the strategy, the transport and the ranks
   */
  public static String settingsId(List<String> what, Map<String, String> parameters) {
    Map<String, String> inEffect = new TreeMap<>(parameters);
    inEffect.remove("learning", "0");
    return hash(what, inEffect);
  }

  /** Hashes settings with all their parameters, even one that is switched off. */
  public static String hash(List<String> what, Map<String, String> parameters) {
    return shortHash(String.join("|", what) + "|" + new TreeMap<>(parameters));
  }

  /** Takes "" for a run without a plugin, or without a starting solution. */
  public static RunIdentity of(String settingsId, int revision, String pluginSha256, String start) {
    return new RunIdentity(
        settingsId,
        revision == 1 && pluginSha256.isEmpty() && start.isEmpty()
            ? settingsId
            : shortHash(String.join("|", settingsId, "" + revision, pluginSha256, start)));
  }

  private static String shortHash(String text) {
    return Fingerprint.ofText(text).hex().substring(0, 16);
  }
}
