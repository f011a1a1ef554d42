package bco.cli;

import bco.kernel.colony.StopRules;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.parallel.Outcome;
import bco.parallel.Oversight;
import bco.parallel.PingPong;
import bco.parallel.Strategy;
import bco.parallel.measure.Activity;
import bco.parallel.simulation.CostModel;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.ThreadCluster;
import bco.study.WarmUp;
import bco.study.run.Layout;
import bco.study.run.LoadedInstance;
import bco.study.run.RunOptions;
import bco.study.run.RunResult;
import bco.study.run.RunSettings;
import bco.study.run.Solver;
import bco.study.run.TransportKind;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bco calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Measure the costs that --transport simulated needs, with real runs on two ranks.")
final class CalibrateCommand implements Action {
  private static final List<String> NOT_OFFERED =
      Stream.of(RunOptions.STOP_RULES, RunOptions.COSTS, List.of("clock", "ranks"))
          .flatMap(List::stream)
          .toList();
  private static final int RANKS = 2;
  private static final int RUNS = 9;

  private final Invocation invocation;
  private final DeclaredOptions declared;

  @Parameters(
      paramLabel = "FILE",
      description = "The instance; the cost of a move depends on it and on the algorithm.")
  private Path path = Path.of("");

  private CalibrateCommand(Invocation invocation) {
    this.invocation = invocation;
    declared =
        new DeclaredOptions(
            RunOptions.all(invocation.problems()).stream()
                .filter(option -> !NOT_OFFERED.contains(option.name()))
                .toList());
  }

  static CommandLine create(Invocation invocation) {
    CalibrateCommand command = new CalibrateCommand(invocation);
    return command.declared.addTo(command);
  }

  @Override
  public int run() throws IOException, InterruptedException {
    InputFile file = new InputFile(path);
    Options options = declared.given();
    Layout layout =
        new Layout(
            options.choice("transport", invocation.launch().defaultTransport()),
            RANKS,
            options.choice("strategy", Strategy.DBCO));
    if (layout.strategy() == Strategy.SEQUENTIAL) {
      throw new InputException(
          "--strategy must be a parallel one, since calibration runs on two ranks");
    }
    if (layout.transport() == TransportKind.SIMULATED) {
      throw new InputException(
          "--transport must be threads or mpi, since calibration measures real runs");
    }
    if (invocation.mustStartRanks(layout)) {
      return invocation.startRanks(layout, file.canBeReadAgain() ? null : file.bytes());
    }
    Cluster launched = invocation.joinFor(layout);
    Cluster cluster = launched == null ? new ThreadCluster(RANKS) : launched;
    LoadedInstance input =
        LoadedInstance.read(
            invocation.problems(),
            file.name(),
            cluster.fromRoot(() -> invocation.read(file)),
            options,
            invocation::warn);
    RunSettings settings = RunSettings.of(input, layout, options.unread());
    PingPong.fit(cluster, moveNanos(cluster, settings)).ifPresent(this::print);
    return 0;
  }

  /**
   * Returns the median over runs that search on past any optimum. Only time in iterations counts.
   */
  private double moveNanos(Cluster cluster, RunSettings given) {
    RunSettings settings =
        given.withRules(
            StopRules.NONE.withTime(TimeUnit.MILLISECONDS.toNanos(250), TimeBasis.WALL));
    double[] nanos = new double[RUNS];
    try (Solver solver = new Solver(cluster, Oversight.none())) {
      new WarmUp(solver, cluster).before(settings);
      for (int run = 0; run < RUNS; run++) {
        RunResult result = solver.run(settings, run).orElse(null);
        if (result != null) {
          Outcome outcome = result.outcome();
          long moves = outcome.sum(rank -> rank.work().moves());
          nanos[run] =
              (double) outcome.timings().totalNanos(Activity.ITERATION)
                  / (double) Math.max(1, moves);
          if (run == 0 && result.oversubscribed()) {
            invocation.warn("the two ranks share a core, so these costs are too high");
          }
        }
      }
    }
    Arrays.sort(nanos);
    return nanos[RUNS / 2];
  }

  private void print(CostModel model) {
    PrintWriter out = invocation.out();
    out.println("# For a plan's [grid]; solve takes the same as options.");
    out.println("transport = \"simulated\"");
    out.printf("move-cost = \"%.2fns\"%n", model.moveNanos());
    out.printf("latency = \"%.0fns\"%n", model.latencyNanos());
    out.printf("overhead = \"%.0fns\"%n", model.overheadNanos());
    out.printf("bandwidth = %.3f%n", model.bytesPerNano());
  }
}
