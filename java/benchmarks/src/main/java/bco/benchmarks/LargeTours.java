package bco.benchmarks;

import bco.benchmarks.Trials.Subject;
import bco.benchmarks.Trials.Way;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;

/** What one rank achieves on large tours. */
final class LargeTours {
  private static final List<String> PARTS = List.of("one-core", "colony", "short");
  private static final int LARGE = 10_000;

  private LargeTours() {}

  /** The table's first columns name files that lie beside it, and give their optima. */
  static void run(Path table, int seeds, List<String> parts)
      throws IOException, InterruptedException, ExecutionException {
    List<Subject> all =
        Workbench.rows(table).stream()
            .skip(1)
            .map(row -> new Subject(table.resolveSibling(row.get(0)), Long.parseLong(row.get(1))))
            .toList();
    List<Subject> large = all.stream().filter(tour -> cities(tour) >= LARGE).toList();
    // Runs that count processor time may share the machine.
    int cores = Host.current().coreCount();
    for (String part : parts.isEmpty() ? PARTS : parts) {
      System.out.println(part + ": mean gaps in % over " + Words.count(seeds, "seed") + "\n");
      switch (part) {
        case "one-core" ->
            new Trials(all, seeds, List.of(new Way("20 s", Way.onOneCore(Way.BCO), 20, true, "")))
                .run(1);
        case "colony" ->
            new Trials(
                    large,
                    seeds,
                    List.of(
                        new Way("One bee, 5 s", Way.BCO, 5, false, "--bees=1 --clock=cpu"),
                        new Way("Colony, 5 s", Way.BCO, 5, false, "--clock=cpu")))
                .run(cores);
        case "short" ->
            new Trials(
                    all,
                    seeds,
                    List.of(
                        new Way("0.5 s", Way.onOneCore(Way.BCO), 0.5, false, ""),
                        new Way("2 s", Way.onOneCore(Way.BCO), 2, false, "")))
                .run(1);
        default -> throw new IllegalArgumentException("the parts are " + PARTS + ", not " + part);
      }
    }
  }

  private static long cities(Subject tour) {
    return Workbench.settings(tour.file().toString(), Map.of())
        .input()
        .instance()
        .dimensions()
        .values()
        .iterator()
        .next();
  }
}
