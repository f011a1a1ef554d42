package bco.parallel.strategy;

import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.StopRules;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.ImprovementLog;
import bco.parallel.measure.Work;
import java.util.List;

/** The state of a rank that does not search, and can only hear of solutions. */
public abstract class PassiveState implements RankState {
  final Budget budget;
  final ImprovementLog log;

  public PassiveState(StopRules rules, Clock clock) {
    budget = new Budget(rules, clock);
    log = new ImprovementLog(budget);
  }

  @Override
  public final Budget budget() {
    return budget;
  }

  @Override
  public final Work searched() {
    return Work.NONE;
  }

  @Override
  public final List<Improvement> improvements() {
    return log.toList();
  }
}
