package bco.benchmarks;

import bco.benchmarks.Trials.Subject;
import bco.benchmarks.Trials.Way;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;

/** What ranks buy on schedules that one rank does not finish in seconds. */
final class HardPackings {
  private HardPackings() {}

  /** Each instance is a file, or a file and its machines as {@code FILE:M}. */
  static void run(String part, int seeds, List<String> instances)
      throws InterruptedException, ExecutionException {
    List<Subject> subjects = instances.stream().map(HardPackings::subject).toList();
    List<Way> ways =
        switch (part) {
          case "speedup" ->
              List.of(
                  Way.simulated(1, "sequential", 16),
                  Way.simulated(1, "sequential", 2),
                  Way.simulated(20, "ring", 2));
          case "two-ranks" ->
              List.of(
                  new Way("One rank, 9 s", Way.onOneCore(Way.BCO), 9, false, ""),
                  new Way("2 MPI ranks, 5 s", Way.BCO, 5, false, "--transport=mpi --ranks=2"));
          default ->
              throw new IllegalArgumentException(
                  "the parts are speedup and two-ranks, not " + part);
        };
    System.out.println(
        "Mean makespan above the first bound, over " + Words.count(seeds, "seed") + "\n");
    // Simulations count processor time, so they may share the machine, as a node's ranks do.
    new Trials(subjects, seeds, Trials.Unit.OF_THE_OBJECTIVE, ways)
        .run(part.equals("speedup") ? Host.current().coreCount() : 1);
  }

  private static Subject subject(String instance) {
    int colon = instance.lastIndexOf(':');
    String file = colon < 0 ? instance : instance.substring(0, colon);
    Map<String, String> reading =
        colon < 0
            ? Map.of()
            : Map.of("format", "bpplib", "machines", instance.substring(colon + 1));
    return new Subject(
        Path.of(file),
        Workbench.settings(file, reading).input().instance().lowerBound(),
        reading.entrySet().stream()
            .map(option -> "--" + option.getKey() + "=" + option.getValue())
            .collect(Collectors.joining(" ")));
  }
}
