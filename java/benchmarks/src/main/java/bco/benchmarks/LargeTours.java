package bco.benchmarks;

import bco.benchmarks.TourTrials.Tour;
import bco.benchmarks.TourTrials.Way;
import bco.kernel.problem.Words;
import bco.parallel.measure.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

/** What time and ranks buy on large tours. */
final class LargeTours {
  private static final List<String> PARTS =
      List.of("one-core", "speedup", "two-ranks", "sharing", "many-ranks", "short");
  private static final int LARGE = 4000;
  private static final List<String> BCO = List.of(Workbench.launcher());

  private LargeTours() {}

  /** The table's first columns name files that lie beside it, and give their optima. */
  static void run(Path table, int seeds, List<String> parts)
      throws IOException, InterruptedException, ExecutionException {
    List<Tour> all =
        Workbench.rows(table).stream()
            .skip(1)
            .map(row -> new Tour(table.resolveSibling(row.get(0)), Long.parseLong(row.get(1))))
            .toList();
    List<Tour> large = all.stream().filter(tour -> tour.cities() >= LARGE).toList();
    // Simulations count processor time, so they may share the machine, as a node's ranks do.
    int cores = Host.current().coreCount();
    for (String part : parts.isEmpty() ? PARTS : parts) {
      System.out.println(part + ": mean gaps in % over " + Words.count(seeds, "seed") + "\n");
      switch (part) {
        case "one-core" ->
            new TourTrials(all, seeds, List.of(new Way("20 s", onOneCore(BCO), 20, true, "")))
                .run(1);
        case "speedup" ->
            new TourTrials(
                    large,
                    seeds,
                    List.of(
                        simulated(1, "sequential", 36),
                        simulated(1, "sequential", 24),
                        simulated(1, "sequential", 48),
                        simulated(20, "ring", 3),
                        simulated(20, "blackboard", 3),
                        simulated(20, "cbco-scaled", 3)))
                .run(cores);
        case "two-ranks" ->
            new TourTrials(
                    large,
                    seeds,
                    List.of(
                        new Way("One rank, 18 s", onOneCore(BCO), 18, false, ""),
                        new Way("2 MPI ranks, 10 s", BCO, 10, false, "--transport=mpi --ranks=2")))
                .run(1);
        case "sharing" -> {
          new TourTrials(
                  large,
                  seeds,
                  List.of(
                      simulated(20, "bbco", 0.5),
                      simulated(20, "ring", 0.5),
                      simulated(20, "cbco-fixed", 0.5)))
              .run(cores);
          new TourTrials(
                  large,
                  seeds,
                  List.of(
                      new Way("One bee, 5 s", BCO, 5, false, "--bees=1 --clock=cpu"),
                      new Way("Colony, 5 s", BCO, 5, false, "--clock=cpu")))
              .run(cores);
        }
        case "many-ranks" ->
            new TourTrials(
                    List.of(Collections.max(all, Comparator.comparingLong(Tour::cities))),
                    seeds,
                    List.of(
                        simulated(256, "ring", 1),
                        simulated(64, "ring", 1),
                        simulated(20, "ring", 1)))
                .run(cores);
        case "short" -> shortLimits(all, seeds);
        default -> throw new IllegalArgumentException("the parts are " + PARTS + ", not " + part);
      }
    }
  }

  private static void shortLimits(List<Tour> tours, int seeds)
      throws InterruptedException, ExecutionException {
    for (double seconds : new double[] {0.5, 2}) {
      List<Way> ways = new ArrayList<>();
      Optional.ofNullable(System.getenv("BCO_EARLIER"))
          .ifPresent(
              launcher ->
                  ways.add(
                      new Way(
                          "Earlier, " + Words.number(seconds) + " s",
                          onOneCore(List.of(launcher)),
                          seconds,
                          false,
                          "")));
      ways.add(new Way(Words.number(seconds) + " s", onOneCore(BCO), seconds, false, ""));
      new TourTrials(tours, seeds, ways).run(1);
    }
  }

  private static Way simulated(int ranks, String strategy, double seconds) {
    return new Way(
        (ranks == 1 ? "One rank" : ranks + " `" + strategy + "`")
            + ", "
            + Words.number(seconds)
            + " s",
        BCO,
        seconds,
        false,
        "--transport=simulated --move-cost=measured --ranks=" + ranks + " --strategy=" + strategy);
  }

  private static List<String> onOneCore(List<String> command) {
    String core = Integer.toString(Host.current().cores().nextSetBit(0));
    return Stream.concat(Stream.of("taskset", "-c", core), command.stream()).toList();
  }
}
