package bco.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.kernel.Rng;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.parallel.Outcome;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.ThreadCluster;
import bco.parallel.transport.TransportKind;
import bco.problems.pcmax.PcmaxProblem;
import bco.solver.Layout;
import bco.solver.RunSettings;
import bco.solver.Solver;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Set-up that the benchmarks share. */
final class Workbench {
  private Workbench() {}

  static RunSettings settings(String file, Map<String, String> given) {
    return settings(Source.of(Path.of(file)), given);
  }

  /** Returns a planted instance from bco's own generator. */
  static Source planted(int tasks, int machines, long optimum, double spread) throws IOException {
    StringWriter text = new StringWriter();
    new PcmaxProblem()
        .generator()
        .orElseThrow()
        .generate(
            new Options(
                Map.of(
                    "tasks",
                    "" + tasks,
                    "machines",
                    "" + machines,
                    "optimum",
                    "" + optimum,
                    "spread",
                    "" + spread)),
            Rng.of(1, 0),
            text);
    return new Source(
        tasks + " tasks, " + machines + " machines, optimum " + optimum,
        text.toString().getBytes(UTF_8));
  }

  static RunSettings settings(Source source, Map<String, String> given) {
    Options options = new Options(given);
    Layout layout = Layout.of(options, TransportKind.THREADS, transport -> 2);
    LoadedInstance input =
        LoadedInstance.read(
            Problems.onClassPath(),
            source.name(),
            source.text().getBytes(UTF_8),
            options,
            System.err::println);
    return RunSettings.of(input, layout, options.unread());
  }

  /** Makes one run exactly as {@code bco solve} does, timing and checking included. */
  static Outcome solve(RunSettings settings, long seed) {
    try (Solver solver = new Solver(ProcessGroup.ALONE, RunMonitor.none())) {
      return solver.run(settings, seed).orElseThrow().outcome();
    }
  }

  /** Runs one of the C programs in native/ and returns the words of each line it prints. */
  static List<String[]> baseline(String program, Object... args)
      throws IOException, InterruptedException {
    return output("build/cmake/native/" + program, args)
        .lines()
        .map(line -> line.split(" ", -1))
        .toList();
  }

  /** Runs a program of the checkout and returns what it prints. */
  static String output(String program, Object... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(root().resolve(program).toString()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    ProcessResult finished = ProcessResult.run(new ProcessBuilder(command), Duration.ofHours(1));
    if (!finished.succeeded()) {
      throw new IOException(finished.lastWords());
    }
    return finished.out();
  }

  /** Writes a plan for one instance into a new folder under build/, and returns the plan's path. */
  static Path plan(String instance, String rest) throws IOException {
    Path folder = Files.createTempDirectory(root().resolve("build"), "benchmark");
    return Files.writeString(
        folder.resolve("plan.toml"),
        "instances = ['" + Path.of(instance).toAbsolutePath() + "']\n" + rest);
  }

  static List<List<String>> rows(Path tabSeparated) throws IOException {
    return Files.readAllLines(tabSeparated).stream()
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  /** Runs a program on two MPI ranks, a core each, and returns the numbers that it prints. */
  static double[] numbersFromTwoRanks(Object... command) throws IOException, InterruptedException {
    Object[] args =
        Stream.concat(
                Stream.of(
                    "mpirun", "-n", 2, "--bind-to", "core", "--mca", "mpi_yield_when_idle", 0),
                Arrays.stream(command))
            .toArray();
    return output("/usr/bin/env", args).lines().mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns the command that starts a benchmark again, as an MPI rank. */
  static Object[] asRank(boolean withBindings, Object... args) throws IOException {
    Path mpi = root().resolve("build/mpi");
    // Through env, because mpirun rewrites the arguments of a program named java.
    return Stream.concat(
            Stream.of(
                "env",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + root().resolve("java/jvm.options"),
                "-Djava.library.path=" + Files.readString(mpi.resolve("library-path")).strip(),
                "-cp",
                System.getProperty("java.class.path")
                    + (withBindings ? ":" + mpi.resolve("mpi.jar") : ""),
                Benchmarks.class.getName()),
            Arrays.stream(args))
        .toArray();
  }

  static Cluster ranksOf(ProcessGroup job) {
    return job.clusterOr(() -> new ThreadCluster(job.size()));
  }

  static Path root() {
    return Path.of(System.getProperty("bco.root"));
  }

  static String launcher() {
    return root().resolve("bco").toString();
  }

  /** Returns a memory figure of Linux's for a process, or 0 if that has ended. */
  static double megabytes(ProcessHandle process, String figure) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith(figure + ":"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  static String name(String file) {
    return String.valueOf(Path.of(file).getFileName());
  }

  /** Shows the median of ratios, with their quartiles. */
  static String spread(DescriptiveStatistics ratios, String format) {
    return String.format(
        format + " (" + format + " to " + format + ")",
        ratios.getPercentile(50),
        ratios.getPercentile(25),
        ratios.getPercentile(75));
  }
}
