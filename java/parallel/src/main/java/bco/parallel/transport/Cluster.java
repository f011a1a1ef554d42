package bco.parallel.transport;

import bco.parallel.measure.RankReport;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of ranks that serve one run after another. Under MPI every process makes the same
 * calls.
 */
public interface Cluster extends AutoCloseable {
  /** Returns the launched cluster, or in its absence one whose only process is this one. */
  static Cluster orAlone(@Nullable Cluster launched) {
    return launched == null ? new ThreadCluster(1) : launched;
  }

  int size();

  /** Says whether this process hosts rank 0, the only one that gets results and prints. */
  default boolean isRoot() {
    return true;
  }

  /** Does work at the root alone. Every process gets its result, or its {@code InputException}. */
  default byte[] fromRoot(Supplier<byte[]> work) {
    return work.get();
  }

  /**
   * Sets up each rank on its own thread and runs all to the end. The root gets reports in rank
   * order.
   */
  List<RankReport> run(Function<Transport, Rank> setUp);

  /** Returns facts about the transport for the run record, such as the MPI library. */
  default Map<String, String> provenance() {
    return Map.of();
  }

  /** Ends every process of the cluster at once, after a failure that the others cannot know of. */
  default void abort() {}

  @Override
  default void close() {}
}
