package bco.report.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An instance's cells, and the value that they are measured against.
 *
 * @param reference the optimum if it is known or proven, or else the best value that any run found
 */
public record InstanceData(
    String name, List<CellData> cells, long reference, boolean referenceIsOptimal) {
  public static List<InstanceData> of(Results results) {
    Map<String, List<CellData>> bySha =
        results.cells().stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.setting().sha256(), LinkedHashMap::new, Collectors.toList()));
    return bySha.entrySet().stream()
        .map(entry -> of(entry.getValue(), results.knownOptimum(entry.getKey())))
        .toList();
  }

  /** Returns how far a value is above the reference, in percent; above a reference of 0, NaN. */
  public double errorPercent(double objective) {
    return objective == (double) reference
        ? 0
        : reference == 0
            ? Double.NaN
            : 100 * (objective - (double) reference) / Math.abs((double) reference);
  }

  /** Returns a value with what is known of it, as in "the optimum 800". */
  public String valueInWords(long value) {
    return (value != reference ? "" : referenceIsOptimal ? "the optimum " : "the best found, ")
        + value;
  }

  // By identity: the list of cells can be too long to hash at every look-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  private static InstanceData of(List<CellData> cells, OptionalLong optimum) {
    long best = cells.stream().mapToLong(CellData::best).min().orElseThrow();
    boolean proven = cells.stream().anyMatch(cell -> cell.bound() >= best);
    // A stated optimum that a checked solution beats was wrong.
    boolean stated = optimum.isPresent() && optimum.getAsLong() <= best && !proven;
    return new InstanceData(
        cells.get(0).setting().instance(),
        cells,
        stated ? optimum.getAsLong() : best,
        stated || proven);
  }
}
