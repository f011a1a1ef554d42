package bco.cli.solve;

import bco.cli.command.Command;
import bco.cli.command.InputFile;
import bco.cli.command.Invocation;
import bco.kernel.colony.StopRules;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.Outcome;
import bco.parallel.PingPong;
import bco.parallel.measure.Activity;
import bco.parallel.simulation.CostModel;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.Layout;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import bco.solver.Solver;
import bco.solver.input.LoadedInstance;
import bco.solver.input.OfferedOptions;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import bco.study.WarmUp;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** {@code bco calibrate}. */
public final class CalibrateCommand implements Command {
  private static final int RANKS = 2;
  private static final int RUNS = 9;
  private static final double TOLERATED_LOSS = 0.1;

  @Override
  public String name() {
    return "calibrate";
  }

  @Override
  public String description() {
    return "Measure the costs that --transport simulated needs, with real runs on two ranks.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            "FILE", "The instance; the cost of a move depends on it and on the algorithm."));
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return OfferedOptions.of(
            problems,
            RunOption.Kind.READING,
            RunOption.Kind.ALGORITHM,
            RunOption.Kind.COLONY,
            RunOption.Kind.LAYOUT,
            RunOption.Kind.PLUGIN)
        .stream()
        .filter(option -> !option.equals(RunOption.RANKS.help()))
        .toList();
  }

  @Override
  public int run(Invocation invocation) throws IOException, InterruptedException {
    InputFile file = invocation.file(0);
    Options options = invocation.arguments().options();
    String name = Layout.strategyIn(options).orElse(Words.label(Strategy.DBCO));

    Layout layout =
        Layout.named(
            options.choice("transport", invocation.launch().defaultTransport()), RANKS, name);
    if (layout.strategy() == Strategy.SEQUENTIAL) {
      throw InputException.ofOption(
          "strategy", "must be a parallel one, since calibration runs on two ranks");
    }
    if (layout.transport() == TransportKind.SIMULATED) {
      throw InputException.ofOption(
          "transport", "must be threads or mpi, since calibration measures real runs");
    }
    if (invocation.mustStartRanks(layout)) {
      return invocation.startRanks(layout, file, file::bytes, false);
    }
    ProcessGroup processes = invocation.membership().joinFor(layout);
    LoadedInstance input =
        LoadedInstance.read(
            invocation.problems(),
            file.name(),
            processes.fromRoot(() -> invocation.read(file)),
            options,
            invocation::warn);
    RunSettings settings = RunSettings.of(input, layout, options.unread());
    PingPong.fit(
            processes.clusterOr(settings::localCluster), moveNanos(invocation, processes, settings))
        .ifPresent(model -> print(model, invocation.out()));
    return 0;
  }

  /**
   * Returns the median over runs that search on past any optimum. Only time in iterations counts.
   */
  private static double moveNanos(
      Invocation invocation, ProcessGroup processes, RunSettings given) {
    RunSettings settings =
        given.withSearch(
            given
                .search()
                .withRules(
                    StopRules.NONE.withTime(TimeUnit.MILLISECONDS.toNanos(250), TimeBasis.WALL)));
    double[] nanos = new double[RUNS];
    double lost = 0;
    try (Solver solver = new Solver(processes, RunMonitor.none())) {
      new WarmUp(solver, processes).before(settings);
      for (int run = 0; run < RUNS; run++) {
        RunResult result = solver.run(settings, run).orElse(null);
        if (result != null) {
          Outcome outcome = result.outcome();
          long moves = outcome.sum(rank -> rank.work().moves());
          nanos[run] =
              (double) outcome.timings().totalNanos(Activity.ITERATION)
                  / (double) Math.max(1, moves);
          lost += outcome.lostShare() / RUNS;
          if (run == 0 && outcome.hadTooFewCores()) {
            invocation.warn("the two ranks share a core, so these costs are too high");
          }
        }
      }
    }
    if (lost > TOLERATED_LOSS) {
      invocation.warn(
          String.format(
              "the machine is busy: the ranks had a core for %.0f%% of their time, so these costs are too high",
              100 * (1 - lost)));
    }
    Arrays.sort(nanos);
    return nanos[RUNS / 2];
  }

  private static void print(CostModel model, PrintWriter out) {
    out.println("# For a plan's [grid]; solve takes the same as options.");
    out.println("transport = \"simulated\"");
    out.printf("move-cost = \"%.2fns\"%n", model.moveNanos());
    out.printf("latency = \"%.0fns\"%n", model.latencyNanos());
    out.printf("overhead = \"%.0fns\"%n", model.overheadNanos());
    out.printf("bandwidth = %.3f%n", model.bytesPerNano());
  }
}
