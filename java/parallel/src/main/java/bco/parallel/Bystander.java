package bco.parallel;

import bco.kernel.colony.Budget;
import bco.kernel.colony.Clock;
import bco.kernel.colony.StopRules;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.ImprovementLog;
import bco.parallel.measure.Work;
import java.util.List;

/** The findings of a rank that does not search, and can only hear of solutions. */
abstract class Bystander implements Findings {
  final Budget budget;
  final ImprovementLog log;

  Bystander(StopRules rules, Clock clock) {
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
