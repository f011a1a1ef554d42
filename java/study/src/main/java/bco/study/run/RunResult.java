package bco.study.run;

import bco.parallel.Outcome;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A finished run whose solution has passed the checker.
 *
 * @param inherited the cost on the persisted blackboard when the run began
 * @param provenance what the transport says of itself
 */
public record RunResult(
    RunSettings settings,
    long seed,
    Outcome outcome,
    OptionalLong inherited,
    Map<String, String> provenance) {
  public long bound() {
    return outcome.bound();
  }

  public boolean oversubscribed() {
    return !settings.projected() && outcome.oversubscribed();
  }

  public boolean optimal() {
    return outcome.cost() <= bound();
  }
}
