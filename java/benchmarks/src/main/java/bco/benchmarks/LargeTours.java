package bco.benchmarks;

import bco.benchmarks.Trials.Subject;
import bco.benchmarks.Trials.Way;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;

/** What time and ranks buy on large tours. */
final class LargeTours {
  private static final List<String> PARTS =
      List.of("one-core", "speedup", "two-ranks", "sharing", "many-ranks", "short");
  private static final int LARGE = 4000;

  private LargeTours() {}

  /** The table's first columns name files that lie beside it, and give their optima. */
  static void run(Path table, int seeds, List<String> parts)
      throws IOException, InterruptedException, ExecutionException {
    List<Subject> all =
        Workbench.rows(table).stream()
            .skip(1)
            .map(
                row ->
                    new Subject(table.resolveSibling(row.get(0)), Long.parseLong(row.get(1)), ""))
            .toList();
    List<Subject> large = all.stream().filter(tour -> cities(tour) >= LARGE).toList();
    // Simulations count processor time, so they may share the machine, as a node's ranks do.
    int cores = Host.current().coreCount();
    for (String part : parts.isEmpty() ? PARTS : parts) {
      System.out.println(part + ": mean gaps in % over " + Words.count(seeds, "seed") + "\n");
      switch (part) {
        case "one-core" ->
            new Trials(
                    all,
                    seeds,
                    Trials.Unit.PER_CENT,
                    List.of(new Way("20 s", Way.onOneCore(Way.BCO), 20, true, "")))
                .run(1);
        case "speedup" ->
            new Trials(
                    large,
                    seeds,
                    Trials.Unit.PER_CENT,
                    List.of(
                        Way.simulated(1, "sequential", 36),
                        Way.simulated(1, "sequential", 24),
                        Way.simulated(1, "sequential", 48),
                        Way.simulated(20, "ring", 3),
                        Way.simulated(20, "blackboard", 3),
                        Way.simulated(20, "cbco-scaled", 3)))
                .run(cores);
        case "two-ranks" ->
            new Trials(
                    large,
                    seeds,
                    Trials.Unit.PER_CENT,
                    List.of(
                        new Way("One rank, 18 s", Way.onOneCore(Way.BCO), 18, false, ""),
                        new Way(
                            "2 MPI ranks, 10 s", Way.BCO, 10, false, "--transport=mpi --ranks=2")))
                .run(1);
        case "sharing" -> {
          new Trials(
                  large,
                  seeds,
                  Trials.Unit.PER_CENT,
                  List.of(
                      Way.simulated(20, "bbco", 0.5),
                      Way.simulated(20, "ring", 0.5),
                      Way.simulated(20, "cbco-fixed", 0.5)))
              .run(cores);
          new Trials(
                  large,
                  seeds,
                  Trials.Unit.PER_CENT,
                  List.of(
                      new Way("One bee, 5 s", Way.BCO, 5, false, "--bees=1 --clock=cpu"),
                      new Way("Colony, 5 s", Way.BCO, 5, false, "--clock=cpu")))
              .run(cores);
        }
        case "many-ranks" ->
            new Trials(
                    List.of(Collections.max(all, Comparator.comparingLong(LargeTours::cities))),
                    seeds,
                    Trials.Unit.PER_CENT,
                    List.of(
                        Way.simulated(256, "ring", 1),
                        Way.simulated(64, "ring", 1),
                        Way.simulated(20, "ring", 1)))
                .run(cores);
        case "short" -> shortLimits(all, seeds);
        default -> throw new IllegalArgumentException("the parts are " + PARTS + ", not " + part);
      }
    }
  }

  private static void shortLimits(List<Subject> tours, int seeds)
      throws InterruptedException, ExecutionException {
    for (double seconds : new double[] {0.5, 2}) {
      List<Way> ways = new ArrayList<>();
      Optional.ofNullable(System.getenv("BCO_EARLIER"))
          .ifPresent(
              launcher ->
                  ways.add(
                      new Way(
                          "Earlier, " + Words.number(seconds) + " s",
                          Way.onOneCore(List.of(launcher)),
                          seconds,
                          false,
                          "")));
      ways.add(new Way(Words.number(seconds) + " s", Way.onOneCore(Way.BCO), seconds, false, ""));
      new Trials(tours, seeds, Trials.Unit.PER_CENT, ways).run(1);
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
