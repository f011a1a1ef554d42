package bco.benchmarks;

import bco.parallel.measure.Host;
import bco.report.stats.Estimates;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 * Runs several ways of solving on the same subjects and seeds, each in a new JVM, and prints the
 * gaps.
 */
final class Trials {
  /** An instance, and the value that gaps are measured from. */
  record Subject(Path file, long reference) {
    String name() {
      return Workbench.name(file.toString()).replaceFirst("\\.tsp$", "");
    }
  }

  /**
   * A way of solving.
   *
   * @param command the words before {@code solve}
   * @param paysForSetUp whether starting Java and preparing the instance come out of the seconds
   */
  record Way(
      String label, List<String> command, double seconds, boolean paysForSetUp, String options) {
    static final List<String> BCO = List.of(Workbench.launcher());

    static List<String> onOneCore(List<String> command) {
      String core = Integer.toString(Host.current().cores().nextSetBit(0));
      return Stream.concat(Stream.of("taskset", "-c", core), command.stream()).toList();
    }
  }

  private final List<Subject> subjects;
  private final List<Way> ways;
  private final int seeds;

  /** By way, then by subject and seed. */
  private final double[][] gaps;

  Trials(List<Subject> subjects, int seeds, List<Way> ways) {

    this.subjects = subjects;
    this.ways = ways;
    this.seeds = seeds;
    gaps = new double[ways.size()][subjects.size() * seeds];
  }

  /** The ways take turns, so that all meet the machine in the same state. */
  void run(int atOnce) throws InterruptedException, ExecutionException {
    List<Callable<Double>> runs = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      for (int subject = 0; subject < subjects.size(); subject++) {
        for (int way = 0; way < ways.size(); way++) {
          runs.add(trial(way, subject, seed));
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

  private Callable<Double> trial(int way, int subject, int seed) {
    return () -> {
      double gap = gap(ways.get(way), subjects.get(subject), seed + 1);
      System.err.printf(
          "%s, %s, seed %d: %.4f%n",
          subjects.get(subject).name(), ways.get(way).label(), seed + 1, gap);
      gaps[way][subject * seeds + seed] = gap;
      return gap;
    };
  }

  private double gap(Way way, Subject subject, int seed) throws IOException, InterruptedException {
    double seconds = way.seconds();
    if (way.paysForSetUp()) {
      long start = System.nanoTime();
      // Only a run with this limit sets up a colony of the real size.
      double searched =
          solve(way, subject, "--time=" + seconds, "--target=1e15").path("seconds").asDouble();
      seconds -= (double) (System.nanoTime() - start) / 1e9 - searched;
    }
    long objective =
        solve(way, subject, String.format("--time=%.3f", seconds), "--seed=" + seed)
            .path("objective")
            .asLong();
    double excess = (double) (objective - subject.reference());
    return 100 * excess / (double) subject.reference();
  }

  private static JsonNode solve(Way way, Subject subject, String... more)
      throws IOException, InterruptedException {
    Object[] words =
        Stream.of(
                way.command().stream(),
                Stream.of("solve", subject.file().toString(), "--json"),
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
    for (int subject = 0; subject < subjects.size(); subject++) {
      int first = subject * seeds;
      printRow(
          "`" + subjects.get(subject).name() + "`",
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

  private String mean(double[] values) {
    return String.format("%.4f", Estimates.mean(values));
  }
}
