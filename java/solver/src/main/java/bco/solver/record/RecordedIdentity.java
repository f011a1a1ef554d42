package bco.solver.record;

import bco.solver.Code;
import bco.solver.RunIdentity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a stored record's identity. That of release 1 is brought up to today's. */
public final class RecordedIdentity {
  private static final List<String> WHAT_RAN =
      List.of("instance_sha256", "algorithm", "strategy", "transport", "ranks");

  /** The fields that {@link #of} needs, beside the parameters and the provenance. */
  public static final List<String> FIELDS =
      Stream.concat(WHAT_RAN.stream(), Stream.of("cell_id", "revision", "initial_objective"))
          .toList();

  private static final int MOST_SPELLINGS = 1 << 10;

  private RecordedIdentity() {}

  /** Takes each value as the record's text has it. */
  public static RunIdentity of(
      Map<String, String> fields, Map<String, String> parameters, Map<String, String> provenance) {
    String stored = fields.getOrDefault("cell_id", "");
    String instance = fields.getOrDefault("instance_sha256", "");
    String revision = fields.getOrDefault("revision", "");
    Code code =
        new Code(
            fields.getOrDefault("algorithm", ""),
            revision.matches("-?\\d{1,9}") ? Integer.parseInt(revision) : 1,
            provenance.getOrDefault("plugin_sha256", ""));
    if (!revision.isEmpty()) {
      return new RunIdentity(stored, instance, code);
    }
    // Release 1 hashed the settings alone, and kept no more of a starting solution than its value.
    return RunIdentity.of(
        "0".equals(parameters.get("learning"))
            ? withoutLearning(stored, fields, parameters)
            : stored,
        instance,
        code,
        fields.getOrDefault("initial_objective", ""));
  }

  /** A record has 100 where the hash may have had 1E+2. The stored id tells which it was. */
  private static String withoutLearning(
      String stored, Map<String, String> fields, Map<String, String> parameters) {
    List<String> what = WHAT_RAN.stream().map(field -> fields.getOrDefault(field, "")).toList();
    List<Map<String, String>> spellings = new ArrayList<>(List.of(parameters));
    parameters.forEach(
        (name, text) -> {
          String other =
              text.matches("-?\\d{1,400}(\\.\\d{1,400})?")
                  ? new BigDecimal(text).stripTrailingZeros().toString()
                  : text;
          if (!other.equals(text) && spellings.size() < MOST_SPELLINGS) {
            for (Map<String, String> earlier : List.copyOf(spellings)) {
              Map<String, String> respelled = new HashMap<>(earlier);
              respelled.put(name, other);
              spellings.add(respelled);
            }
          }
        });
    return spellings.stream()
        .filter(spelling -> RunIdentity.hash(what, spelling).equals(stored))
        .findFirst()
        .map(spelling -> RunIdentity.settingsId(what, spelling))
        .orElse(stored);
  }
}
