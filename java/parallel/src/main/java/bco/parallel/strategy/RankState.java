package bco.parallel.strategy;

import bco.kernel.Incumbent;
import bco.kernel.colony.Budget;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.Work;
import java.util.List;

/** The side of a role that the rank's report is made from. */
public interface RankState {
  Budget budget();

  Work searched();

  List<Improvement> improvements();

  /** Returns the rank's best solution, without allocating. */
  Incumbent best();

  /** Hears that the clock has started. */
  default void begin() {}
}
