package bco.acceptance;

import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.parallel.Oversight;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.LaunchedCluster;
import bco.study.record.RecordWriter;
import bco.study.run.Layout;
import bco.study.run.LoadedInstance;
import bco.study.run.Problems;
import bco.study.run.RunSettings;
import bco.study.run.Solver;
import bco.study.run.TransportKind;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes many runs on one cluster, so that one start of {@code mpirun} serves them all. A scenario
 * is an instance file, a bar, and {@code name=value} options.
 */
final class Scenarios {
  private Scenarios() {}

  /** Takes the file for the records, then the scenarios. */
  public static void main(String[] args) throws IOException {
    try (Cluster cluster = LaunchedCluster.find().orElseThrow().join()) {
      String records =
          run(cluster, cluster.size(), TransportKind.MPI, List.of(args).subList(1, args.length));
      if (cluster.isRoot()) {
        Files.writeString(Path.of(args[0]), records);
      }
    }
  }

  static List<JsonNode> on(TransportKind transport, int ranks, List<String> scenarios, Path folder)
      throws IOException {
    if (transport != TransportKind.MPI) {
      return Product.records(run(null, ranks, transport, scenarios));
    }
    Path file = folder.resolve("records.jsonl");
    Product.underMpirun(
        ranks,
        Scenarios.class,
        Stream.concat(Stream.of(file.toString()), scenarios.stream()).toList());
    return Product.records(Files.readString(file));
  }

  static RunSettings settings(String scenario, TransportKind transport, int ranks) {
    int bar = scenario.lastIndexOf('|');
    Map<String, String> given = new HashMap<>(Map.of("ranks", Integer.toString(ranks)));
    given.putAll(Product.options(scenario.substring(bar + 1)));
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

  private static String run(
      @Nullable Cluster cluster, int ranks, TransportKind transport, List<String> scenarios) {
    StringBuilder records = new StringBuilder();
    try (Solver solver = new Solver(cluster, Oversight.none())) {
      for (String scenario : scenarios) {
        solver
            .run(settings(scenario, transport, ranks), 1)
            .map(RecordWriter::line)
            .ifPresent(records::append);
      }
    }
    return records.toString();
  }
}
