package bco.solver;

import bco.kernel.problem.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What makes runs comparable: those of one cell differ in their seeds alone. */
public record RunIdentity(String cellId, String instanceSha256, Code code) {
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

  /**
   * Adds the code and any starting solution to a hash of the settings. A cold run of a built-in
   * algorithm that was never revised keeps that hash, which was all of its id in release 1.
   */
  public static RunIdentity of(String settingsId, String instanceSha256, Code code, String start) {
    boolean isPlain = code.revision() == 1 && code.pluginSha256().isEmpty() && start.isEmpty();
    return new RunIdentity(
        isPlain
            ? settingsId
            : shortHash(
                String.join("|", settingsId, "" + code.revision(), code.pluginSha256(), start)),
        instanceSha256,
        code);
  }

  /** Names the instance and the algorithm, which stay the same when code and defaults change. */
  public String subject() {
    return instanceSha256 + " " + code.algorithm();
  }

  /** Says whether other code is planned for this run's subject. */
  public boolean isOutdatedBy(Map<String, Code> plannedBySubject) {
    return !code.equals(plannedBySubject.getOrDefault(subject(), code));
  }

  private static String shortHash(String text) {
    return Fingerprint.ofText(text).hex().substring(0, 16);
  }
}
