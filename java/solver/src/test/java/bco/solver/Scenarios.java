package bco.solver;

import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import bco.solver.record.RecordWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes many runs on one cluster. A scenario is an instance file, a bar, and {@code name=value}
 * options.
 */
public final class Scenarios {
  private Scenarios() {}

  public static RunSettings settings(String scenario, TransportKind transport, int ranks) {
    int bar = scenario.lastIndexOf('|');
    Map<String, String> given = new HashMap<>(Map.of("ranks", Integer.toString(ranks)));
    given.putAll(Checkout.options(scenario.substring(bar + 1)));
    Options options = new Options(given);
    Layout layout = Layout.of(options, transport, kind -> ranks);
    LoadedInstance input =
        LoadedInstance.read(
            Problems.onClassPath(),
            scenario.substring(0, bar),
            Source.bytesOf(Path.of(scenario.substring(0, bar))),
            options,
            warning -> {});
    return RunSettings.of(input, layout, options.unread());
  }

  public static String run(
      ProcessGroup processes, int ranks, TransportKind transport, List<String> scenarios) {
    StringBuilder records = new StringBuilder();
    try (Solver solver = new Solver(processes, RunMonitor.none())) {
      for (String scenario : scenarios) {
        solver
            .run(settings(scenario, transport, ranks), 1)
            .map(RecordWriter::line)
            .ifPresent(records::append);
      }
    }
    return records.toString();
  }

  public static RunResult solveBriefly(LoadedInstance input) {
    try (Solver solver = new Solver(ProcessGroup.ALONE, RunMonitor.none())) {
      return solver
          .run(
              RunSettings.of(
                  input,
                  new Layout(TransportKind.THREADS, 1, Strategy.SEQUENTIAL),
                  Map.of("max-moves", "20")),
              1)
          .orElseThrow();
    }
  }
}
