package bco.study.plan;

import bco.kernel.problem.Words;
import bco.solver.Code;
import bco.solver.Layout;
import bco.solver.RunIdentity;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One configuration on one instance, to be run once for each seed.
 *
 * @param code null in files of release 1
 * @param instance the name that records give the file
 * @param options the {@code solve} options that make the cell
 * @param statedAs the plan's own words for the cell, where those are not just its options: with
 *     formulas as written, and once for each way in which the plan reaches it
 * @param baseline whether bco added the cell for others to be measured against
 */
public record Cell(
    String id,
    @Nullable Code code,
    String file,
    String instance,
    String sha256,
    @Nullable BigDecimal optimum,
    Map<String, String> options,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Map<String, String>> statedAs,
    Layout layout,
    boolean baseline,
    @JsonProperty("demand") RunEstimate estimate) {
  /** What a run costs on each rank beyond its search: set-up, checking, and its record. */
  private static final double OVERHEAD_SECONDS = 0.001;

  /** Returns the cell for a file that is passed on, which should not tell where the study ran. */
  public Cell withoutLocation() {
    return new Cell(
        id, code, instance, instance, sha256, optimum, options, statedAs, layout, baseline,
        estimate);
  }

  public List<Map<String, String>> statements() {
    return statedAs == null ? List.of(options) : statedAs;
  }

  /**
   * Returns this cell as the plan reaches it in one more way. A cell that was asked for is no
   * baseline.
   */
  Cell and(Cell same) {
    if (baseline || same.baseline) {
      return baseline && !same.baseline ? same : this;
    }
    return new Cell(
        id,
        code,
        file,
        instance,
        sha256,
        optimum,
        options,
        Stream.concat(statements().stream(), same.statements().stream()).distinct().toList(),
        layout,
        false,
        estimate);
  }

  /** Returns the code that is planned for each {@link RunIdentity#subject} among some cells. */
  public static Map<String, Code> codeBySubject(List<Cell> cells) {
    Map<String, Code> planned = new HashMap<>();
    cells.forEach(
        cell ->
            cell.identity()
                .ifPresent(identity -> planned.put(identity.subject(), identity.code())));
    return planned;
  }

  /** Is empty for a cell that release 1 planned. */
  public Optional<RunIdentity> identity() {
    return Optional.ofNullable(code).map(known -> new RunIdentity(id, sha256, known));
  }

  /** Returns how long one run takes. One with no limit counts as given. */
  public double secondsEach(double ifUnlimited) {
    return (estimate.seconds() > 0 ? estimate.seconds() : ifUnlimited)
        + OVERHEAD_SECONDS * layout.ranks();
  }

  /** Returns the instance and the options, for people. */
  public String describe() {
    return Words.printable(
        instance
            + options.entrySet().stream()
                .map(option -> " " + option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining()));
  }
}
