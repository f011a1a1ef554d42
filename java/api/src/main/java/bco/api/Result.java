package bco.api;

import bco.kernel.StopReason;
import bco.solver.RunResult;
import bco.solver.record.RecordWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** What a search found. */
public final class Result {
  private final RunResult run;
  private final List<String> warnings;

  Result(RunResult run, List<String> warnings) {
    this.run = run;
    this.warnings = Stream.concat(warnings.stream(), run.drift().stream()).toList();
  }

  /** Returns the objective's value, as the problem's checker computed it. */
  public double value() {
    return exactValue().doubleValue();
  }

  /** Returns the same with all its digits, which matters for whole numbers past 2^53. */
  public BigDecimal exactValue() {
    return run.objective().decimal(run.cost());
  }

  /** Returns the solution as run records give it. */
  public int[] solution() {
    return run.settings().input().instance().toRecord(run.outcome().solution().clone());
  }

  /** Returns the solution of a problem whose shape is a vector of reals, and none for any other. */
  public double[] reals() {
    return run.settings().input().instance().reals(run.outcome().solution());
  }

  /** Says whether the value is proven to be the best. */
  public boolean optimal() {
    return run.optimal();
  }

  /** Returns the rule that ended the search. */
  public StopReason stopReason() {
    return run.outcome().stopReason();
  }

  /** Returns the time of the search, without reading and set-up. */
  public Duration elapsed() {
    return Duration.ofNanos(run.outcome().nanos());
  }

  /** Returns what was odd about the file or the settings. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the whole run record as a line of JSON, which {@code bco report} can read. */
  public String json() {
    return RecordWriter.line(run);
  }
}
