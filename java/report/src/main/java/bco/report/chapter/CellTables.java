package bco.report.chapter;

import bco.report.analysis.Factors;
import bco.report.analysis.TimeToTarget;
import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import java.util.List;

/** The tables with a row for each cell, each instance's best first. */
public final class CellTables {
  private CellTables() {}

  public static Table inFull(List<InstanceData> instances) {
    return table(instances, true);
  }

  public static Table inBrief(List<InstanceData> instances) {
    return table(instances, false);
  }

  private static Table table(List<InstanceData> instances, boolean inFull) {
    Table table =
        new Table(
            "cells",
            "Every cell, best first. The error is that of the mean from the reference: the optimum or, where none is known, the best value found. Hits are the runs that reached the reference, and ERT is the expected running time to it. The time and iteration of the best are those of a run's first hit of its own final value.");
    for (InstanceData instance : instances) {
      Labels labels = new Labels(instance.cells());
      for (CellData cell : instance.cells().stream().sorted(Factors.BEST_FIRST).toList()) {
        TimeToTarget toReference = new TimeToTarget(cell, instance.reference());
        table
            .row()
            .put("Instance", instance.name())
            .put("Configuration", labels.orAlgorithm(cell))
            .put("Runs", cell.runs())
            .put("Best", cell.shown(cell.best()))
            .put("Mean", cell.shownRounded(cell.meanObjective()))
            .put("S.d.", cell.shownRounded(Estimates.deviation(cell.objectives())))
            .put("Worst", cell.shown(cell.worst()))
            .put("Error (%)", Value.fixed(instance.errorPercent(cell.meanObjective()), 3))
            .put("Hits", toReference.successes());
        if (inFull) {
          table
              .put("Proven", cell.proven())
              .put(
                  "ERT (s)",
                  toReference.successes() == 0
                      ? ScalingTables.NOT_REACHED
                      : Value.rounded(toReference.expected()))
              .put("Time of best (s)", Value.rounded(cell.meanSecondsToBest()))
              .put("Moves", Value.rounded(cell.mean(Measure.MOVES)))
              .put("Iteration of best", Value.rounded(cell.mean(Measure.ITERATION_OF_BEST)));
        }
        table
            .put("Time (s)", Value.rounded(cell.mean(Measure.SECONDS)))
            .put("Times are", cell.basis());
      }
    }
    return table;
  }
}
