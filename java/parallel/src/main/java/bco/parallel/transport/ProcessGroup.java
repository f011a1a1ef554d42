package bco.parallel.transport;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The processes that carry out one command: this one alone, or those of an MPI job. All of them
 * make the same calls. The defaults are those of a process that is alone.
 */
public interface ProcessGroup extends AutoCloseable {
  ProcessGroup ALONE = new ProcessGroup() {};

  default int size() {
    return 1;
  }

  /** Says whether a launcher such as {@code mpirun} made the group, with a rank a process. */
  default boolean isLaunched() {
    return false;
  }

  /** Says whether this process hosts rank 0, the only one that gets results and prints. */
  default boolean isRoot() {
    return true;
  }

  /** Returns where a run's ranks go: on the launched processes, or else inside this one. */
  default Cluster clusterOr(Supplier<Cluster> insideThisProcess) {
    return insideThisProcess.get();
  }

  /** Does work at the root alone. Every process gets its result, or its {@code InputException}. */
  default byte[] fromRoot(Supplier<byte[]> work) {
    return work.get();
  }

  /** The same for work without a result. */
  default void atRoot(Runnable work) {
    fromRoot(
        () -> {
          work.run();
          return new byte[0];
        });
  }

  /** Lets the root answer a question, so that all processes act alike. */
  default boolean rootDecides(BooleanSupplier question) {
    return question.getAsBoolean();
  }

  /**
   * Has another thread tell the alarm which process has stopped living, if one does. Every process
   * calls it, before anything else. A patience of 0 is endless.
   */
  default void watchForSilence(long patienceNanos, Consumer<String> alarm) {}

  /** Ends every process at once, after a failure that the others cannot know of. */
  default void abort() {}

  @Override
  default void close() {}
}
