package bco.benchmarks;

import bco.report.stats.Estimates;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/**
 * Runs several ways of solving on the same tours and seeds, each in a new JVM, and prints the gaps.
 */
final class TourTrials {
  /** An instance with its optimal length. */
  record Tour(Path file, long optimum) {
    String name() {
      return Workbench.name(file.toString()).replaceFirst("\\.tsp$", "");
    }

    long cities() {
      return Workbench.settings(file.toString(), Map.of())
          .input()
          .instance()
          .dimensions()
          .values()
          .iterator()
          .next();
    }
  }

  /**
   * A way of solving.
   *
   * @param command the words before {@code solve}
   * @param paysForSetUp whether starting Java and preparing the instance come out of the seconds
   */
  record Way(
      String label, List<String> command, double seconds, boolean paysForSetUp, String options) {}

  private final List<Tour> tours;
  private final List<Way> ways;
  private final int seeds;

  /** By way, then by tour and seed. */
  private final double[][] gaps;

  TourTrials(List<Tour> tours, int seeds, List<Way> ways) {
    this.tours = tours;
    this.ways = ways;
    this.seeds = seeds;
    gaps = new double[ways.size()][tours.size() * seeds];
  }

  /** The ways take turns, so that all meet the machine in the same state. */
  void run(int atOnce) throws InterruptedException, ExecutionException {
    List<Callable<Double>> runs = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      for (int tour = 0; tour < tours.size(); tour++) {
        for (int way = 0; way < ways.size(); way++) {
          runs.add(trial(way, tour, seed));
        }
      }
    }
    ExecutorService workers = Executors.newFixedThreadPool(atOnce);
    try {
      for (Future<Double> run : workers.invokeAll(runs)) {
        run.get();
      }
    } finally {
      workers.shutdown();
    }
    print();
  }

  private Callable<Double> trial(int way, int tour, int seed) {
    return () -> {
      double gap = gap(ways.get(way), tours.get(tour), seed + 1);
      System.err.printf(
          "%s, %s, seed %d: %.4f%%%n",
          tours.get(tour).name(), ways.get(way).label(), seed + 1, gap);
      gaps[way][tour * seeds + seed] = gap;
      return gap;
    };
  }

  private static double gap(Way way, Tour tour, int seed) throws IOException, InterruptedException {
    double seconds = way.seconds();
    if (way.paysForSetUp()) {
      long start = System.nanoTime();
      // Only a run with this limit sets up a colony of the real size.
      double searched =
          solve(way, tour, "--time=" + seconds, "--target=1e15").path("seconds").asDouble();
      seconds -= (double) (System.nanoTime() - start) / 1e9 - searched;
    }
    long length =
        solve(way, tour, String.format("--time=%.3f", seconds), "--seed=" + seed)
            .path("objective")
            .asLong();
    return 100.0 * (double) (length - tour.optimum()) / (double) tour.optimum();
  }

  private static JsonNode solve(Way way, Tour tour, String... more)
      throws IOException, InterruptedException {
    Object[] words =
        Stream.of(
                way.command().stream(),
                Stream.of("solve", tour.file().toString(), "--json"),
                Arrays.stream(way.options().split(" ")),
                Arrays.stream(more))
            .flatMap(part -> part)
            .filter(word -> !word.isEmpty())
            .toArray();
    return new ObjectMapper().readTree(Workbench.output("/usr/bin/env", words));
  }

  private void print() {
    printRow("Instance", way -> ways.get(way).label());
    System.out.println("|---".repeat(ways.size() + 1) + "|");
    for (int tour = 0; tour < tours.size(); tour++) {
      int first = tour * seeds;
      printRow(
          "`" + tours.get(tour).name() + "`",
          way -> mean(Arrays.copyOfRange(gaps[way], first, first + seeds)));
    }
    printRow("Mean", way -> mean(gaps[way]));
    if (ways.size() > 1) {
      printRow(
          "Runs better : worse than the first", way -> way == 0 ? "" : againstFirst(gaps[way]));
    }
    System.out.println();
  }

  private String againstFirst(double[] own) {
    double[] differences =
        IntStream.range(0, own.length).mapToDouble(run -> own[run] - gaps[0][run]).toArray();
    int better = (int) Arrays.stream(differences).filter(difference -> difference < 0).count();
    int worse = (int) Arrays.stream(differences).filter(difference -> difference > 0).count();
    double signTest =
        better + worse == 0
            ? 1
            : Math.min(
                1,
                2
                    * new BinomialDistribution(better + worse, 0.5)
                        .cumulativeProbability(Math.min(better, worse)));
    return String.format("%d : %d, p = %.2g", better, worse, signTest);
  }

  private void printRow(String heading, IntFunction<String> cell) {
    System.out.println(
        IntStream.range(0, ways.size())
            .mapToObj(cell)
            .collect(Collectors.joining(" | ", "| " + heading + " | ", " |")));
  }

  private static String mean(double[] values) {
    return String.format("%.4f", Estimates.mean(values));
  }
}
