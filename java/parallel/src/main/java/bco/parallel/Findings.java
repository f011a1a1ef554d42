package bco.parallel;

import bco.kernel.Budget;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.Work;
import java.util.List;

/** The side of a role that the rank's report is made from. */
interface Findings {
  Budget budget();

  Work searched();

  List<Improvement> improvements();

  int[] solution();
}
