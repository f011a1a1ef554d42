package bco.solver;

import bco.kernel.Objective;
import bco.kernel.StopReason;
import bco.parallel.Outcome;
import java.util.Map;
import java.util.Optional;

/**
 * A finished run whose solution has passed the checker.
 *
 * @param cost what the checker found
 * @param provenance what the transport says of itself
 */
public record RunResult(
    RunSettings settings, long seed, Outcome outcome, long cost, Map<String, String> provenance) {

  public long bound() {
    return outcome.bound();
  }

  public Objective objective() {
    return settings.input().objective();
  }

  /** Returns a cost of the run's history, made to end at the checker's despite any real drift. */
  public long reported(long ownCost) {
    return ownCost == outcome.cost() || (outcome.cost() < ownCost && ownCost < cost)
        ? cost
        : ownCost;
  }

  public boolean interrupted() {
    return outcome.stopReason() == StopReason.INTERRUPTED;
  }

  public boolean oversubscribed() {
    return !settings.projected() && outcome.oversubscribed();
  }

  public boolean optimal() {
    return outcome.cost() <= bound() && objective().agree(cost, outcome.cost());
  }

  /** Returns a warning if the search's own count of a real value is not the checker's. */
  public Optional<String> drift() {
    return objective().agree(cost, outcome.cost())
        ? Optional.empty()
        : Optional.of(
            settings.algorithm()
                + " counted "
                + objective().show(outcome.cost())
                + ", but the checker finds "
                + objective().show(cost)
                + ", which is reported; rounding does that to sums of changes, and 'bco check' finds other causes");
  }
}
