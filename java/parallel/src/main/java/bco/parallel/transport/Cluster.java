package bco.parallel.transport;

import bco.parallel.measure.RankReport;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A fixed number of ranks that serve one run after another. */
public interface Cluster {
  /**
   * Sets up each rank on its own thread and runs all to the end. The root process gets reports in
   * rank order, and any other gets none.
   */
  List<RankReport> run(Function<Transport, Rank> setUp);

  /** Returns facts about the transport for the run record, such as the MPI library. */
  default Map<String, String> provenance() {
    return Map.of();
  }
}
