package bco.study;

import bco.study.plan.Cell;
import java.util.List;

/** Some of a cell's runs. */
public record CellRuns(Cell cell, Seeds seeds) {
  /** What a run costs beyond its search: set-up, checking, and its record. */
  private static final double OVERHEAD_SECONDS = 0.001;

  public double secondsEach(double ifUnlimited) {
    return (cell.demand().seconds() > 0 ? cell.demand().seconds() : ifUnlimited)
        + OVERHEAD_SECONDS * cell.layout().ranks();
  }

  public static long count(List<CellRuns> all) {
    return all.stream().mapToLong(runs -> runs.seeds().count()).sum();
  }
}
