package bco.report;

import bco.report.data.CellData;
import bco.report.data.InstanceData;
import bco.report.data.Labels;
import bco.report.data.Measure;
import bco.report.page.Table;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import java.util.Comparator;
import java.util.List;

/** The tables with a row for each cell. */
final class CellTables {
  private CellTables() {}

  /** Returns every cell, each instance's best first. */
  static Table summary(List<InstanceData> instances) {
    Table table =
        new Table(
            "cells",
            "Every cell, best first. The error is that of the mean above the optimum or, where none is known, above the best value found. Hits are the runs that reached that value.");
    for (InstanceData instance : instances) {
      Labels labels = new Labels(instance.cells());
      for (CellData cell :
          instance.cells().stream()
              .sorted(Comparator.comparingDouble(CellData::meanObjective))
              .toList()) {
        table
            .row()
            .put("Instance", instance.name())
            .put("Configuration", labels.orAlgorithm(cell))
            .put("Runs", cell.runs())
            .put("Best", cell.best())
            .put("Mean", Value.fixed(cell.meanObjective(), 2))
            .put("S.d.", Value.fixed(Estimates.deviation(cell.objectives()), 2))
            .put("Worst", cell.worst())
            .put("Error (%)", Value.fixed(instance.errorPercent(cell.meanObjective()), 3))
            .put("Hits", new TimeToTarget(cell, instance.reference()).successes())
            .put("Time (s)", Value.rounded(cell.mean(Measure.SECONDS)))
            .put("Times are", cell.basis());
      }
    }
    return table;
  }
}
