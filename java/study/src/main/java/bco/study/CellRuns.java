package bco.study;

import bco.study.plan.Cell;
import java.util.List;

/** Some of a cell's runs. */
public record CellRuns(Cell cell, Seeds seeds) {

  public static long count(List<CellRuns> all) {
    return all.stream().mapToLong(runs -> runs.seeds().count()).sum();
  }
}
