package bco.report.data;

import bco.kernel.Objective;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An instance's cells, and the value that they are measured against.
 *
 * @param reference the cost of the optimum if that is known or proven, or else the best that any
 *     run found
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

  public static boolean allowPercent(List<InstanceData> instances) {
    return instances.stream().allMatch(instance -> instance.reference != 0);
  }

  public Objective goal() {
    return cells.get(0).goal();
  }

  public String meanLabel() {
    return "Mean objective (" + (goal().maximised() ? "higher" : "lower") + " is better)";
  }

  /** Returns by how much an objective is worse than the reference. */
  public double error(double objective) {
    double known = goal().value(reference);
    double error = cells.get(0).sign() * (objective - known);
    // A mean of equal reals need not be exactly equal to them.
    return error == 0
            || ((goal().real() || goal().decimals() > 0)
                && Math.abs(error) <= 1e-11 * Math.abs(known))
        ? 0
        : error;
  }

  /** Returns the same in percent; from a reference of 0, NaN. */
  public double errorPercent(double objective) {
    double error = error(objective);
    return error == 0
        ? 0
        : reference == 0 ? Double.NaN : 100 * error / Math.abs(goal().value(reference));
  }

  /** Returns a cost's value with what is known of it, as in "the optimum 800". */
  public String valueInWords(long cost) {
    return (cost != reference ? "" : referenceIsOptimal ? "the optimum " : "the best found, ")
        + goal().show(cost);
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

  private static InstanceData of(List<CellData> cells, Optional<BigDecimal> known) {
    Objective goal = cells.get(0).goal();
    OptionalLong optimum = known.map(goal::costOf).orElse(OptionalLong.empty());
    long best = cells.stream().mapToLong(CellData::best).min().orElseThrow();
    boolean proven = cells.stream().anyMatch(cell -> cell.bound() >= best);
    // A stated optimum that a checked solution beats was wrong.
    boolean stated =
        optimum.isPresent()
            && !proven
            && (optimum.getAsLong() <= best || goal.agree(optimum.getAsLong(), best));
    return new InstanceData(
        cells.get(0).setting().instance(),
        cells,
        stated && !goal.agree(optimum.getAsLong(), best) ? optimum.getAsLong() : best,
        stated || proven);
  }
}
