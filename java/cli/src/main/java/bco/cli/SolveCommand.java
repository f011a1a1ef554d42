package bco.cli;

import bco.kernel.Cancellation;
import bco.kernel.problem.Durations;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.Words;
import bco.parallel.Oversight;
import bco.parallel.Strategy;
import bco.parallel.transport.Cluster;
import bco.report.RunReport;
import bco.study.process.Shell;
import bco.study.record.OutputFile;
import bco.study.record.RecordWriter;
import bco.study.run.Layout;
import bco.study.run.LoadedInstance;
import bco.study.run.RunOptions;
import bco.study.run.RunResult;
import bco.study.run.RunSettings;
import bco.study.run.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco solve}. */
@Command(name = "solve", description = "Search for the best solution of an instance.")
final class SolveCommand implements Action {
  private static final int MAX_RUNS = 1_000_000_000;
  private static final int AFTER_RUN_OPTIONS = 100;

  private final Invocation invocation;
  private final DeclaredOptions declared;

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file = Path.of("");

  @Option(
      names = "--json",
      order = AFTER_RUN_OPTIONS,
      description = "Print each run's record as one line of JSON.")
  private boolean json;

  @Option(
      names = "--competition",
      order = AFTER_RUN_OPTIONS,
      description = "sat: print the SAT Competition's s and v lines, and exit with 10 for a model.")
  private boolean competition;

  @Option(
      names = "--output",
      order = AFTER_RUN_OPTIONS,
      paramLabel = "FILE",
      description = "Write the best solution; to a .json file, its whole record.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      order = AFTER_RUN_OPTIONS,
      paramLabel = "FILE",
      description = "Write an HTML page on the best run: its schedule, convergence and timings.")
  private @Nullable Path report;

  @Option(
      names = "--blackboard",
      order = AFTER_RUN_OPTIONS,
      paramLabel = "FILE",
      description = "Keep the blackboard in a file, and start from what it holds.")
  private @Nullable Path blackboard;

  private SolveCommand(Invocation invocation) {
    this.invocation = invocation;
    declared =
        new DeclaredOptions(
            Stream.concat(
                    RunOptions.all(invocation.problems()).stream(),
                    Stream.of(
                        new OptionHelp("seed", "S", "The first run's seed (default 1)."),
                        new OptionHelp("runs", "R", "Make R runs, with seeds S, S+1, ...")))
                .toList());
  }

  static CommandLine create(Invocation invocation) {
    SolveCommand command = new SolveCommand(invocation);
    return command.declared.addTo(command);
  }

  @Override
  public int run() throws IOException, InterruptedException {
    Launch launch = invocation.launch();
    Options options = declared.given();
    Layout layout = Layout.of(options, launch.defaultTransport(), launch::availableRanks);
    int runs = options.integer("runs", 1, MAX_RUNS, 1);
    long seed = options.number("seed", 0, Long.MAX_VALUE - runs, 1);
    if (blackboard != null && layout.strategy() != Strategy.BLACKBOARD) {
      throw new InputException(
          "--blackboard has no meaning for --strategy "
              + Words.label(layout.strategy())
              + "; add --strategy blackboard");
    }
    if (competition && json) {
      throw new InputException(
          "--competition and --json both take standard output; write the record with --output FILE.json");
    }
    if (invocation.mustStartRanks(layout)) {
      return startRanks(options, layout);
    }

    Cluster launched = invocation.joinFor(layout);
    byte[] content =
        Cluster.orAlone(launched)
            .fromRoot(
                () -> {
                  requireOutputUsable();
                  return Source.bytesOf(file);
                });
    RunSettings settings = settings(content, options, layout, invocation::warn);
    settings.warnings().forEach(invocation::warn);
    RunResult best = solve(launched, settings, seed, runs);
    if (best != null && report != null) {
      RunReport.write(best, "bco " + Shell.join(invocation.args()), report, invocation::warn);
    }
    return best != null && competition
        ? settings
            .input()
            .instance()
            .competitionOutput()
            .orElseThrow()
            .write(best.outcome().solution(), invocation.out())
        : 0;
  }

  /** Finds mistakes here first, where that takes one process and a moment. */
  private int startRanks(Options options, Layout layout) throws IOException, InterruptedException {
    requireOutputUsable();
    byte[] content = Source.bytesOf(file);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "with --transport mpi the instance must be a regular file, and " + file + " is not");
    }
    settings(content, options, layout, warning -> {});
    return invocation.startRanks(layout);
  }

  private RunSettings settings(
      byte[] content, Options options, Layout layout, Consumer<String> warnings) {
    LoadedInstance input =
        LoadedInstance.read(invocation.problems(), file.toString(), content, options, warnings);
    if (competition && input.instance().competitionOutput().isEmpty()) {
      throw new InputException(
          "--competition has no meaning for --problem " + input.problem().name());
    }
    return RunSettings.of(input, layout, options.unread());
  }

  /** Makes the runs, and returns the best to the process that prints. */
  private @Nullable RunResult solve(
      @Nullable Cluster launched, RunSettings settings, long firstSeed, int runs) {
    RunSummary summary = new RunSummary(invocation.out());
    RunResult best = null;
    try (SearchProgress progress = new SearchProgress(invocation, settings, runs);
        Solver solver =
            new Solver(launched, new Oversight(progress::improved, new Cancellation(), null))) {
      if (blackboard != null) {
        solver.persistBlackboard(blackboard, settings);
      }
      for (int run = 0; run < runs; run++) {
        progress.begin(run);
        RunResult result = solver.run(settings, firstSeed + run).orElse(null);
        progress.end();
        if (result == null) {
          continue;
        }
        if (best == null && result.oversubscribed()) {
          invocation.warn(
              settings.layout().ranks()
                  + " ranks share fewer cores, so wall times do not measure speedup");
        }
        if (best == null || result.outcome().cost() < best.outcome().cost()) {
          best = result;
          save(result);
        }
        print(summary, result, runs);
      }
    }
    if (best != null && runs > 1 && !json && !competition) {
      summary.printTotals(best.objective());
    }
    return best;
  }

  private void print(RunSummary summary, RunResult result, int runs) {
    if (competition) {
      invocation
          .out()
          .println(
              "c seed "
                  + result.seed()
                  + ": "
                  + result.outcome().sum(rank -> rank.work().moves())
                  + " moves in "
                  + Durations.show((double) result.outcome().nanos()));
    } else if (json) {
      invocation.out().print(RecordWriter.line(result));
    } else if (runs == 1) {
      summary.printInFull(result, output == null);
    } else {
      summary.printRow(result);
    }
    invocation.flush();
  }

  private void save(RunResult result) {
    if (output == null) {
      return;
    }
    boolean asRecord = output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.jsonl?");
    new OutputFile(output)
        .write(
            asRecord
                ? out -> out.write(RecordWriter.line(result))
                : out ->
                    result
                        .settings()
                        .input()
                        .instance()
                        .writeSolution(result.outcome().solution(), out));
  }

  private void requireOutputUsable() {
    List<Path> taken =
        new ArrayList<>(Stream.of(file, blackboard).filter(Objects::nonNull).toList());
    for (Path target : Stream.of(output, report).filter(Objects::nonNull).toList()) {
      if (taken.stream().anyMatch(other -> sameFile(target, other))) {
        throw new InputException("writing " + target + " would overwrite another file of this run");
      }
      new OutputFile(target).requireWritable();
      taken.add(target);
    }
  }

  private static boolean sameFile(Path first, Path second) {
    try {
      return Files.isSameFile(
          first.toAbsolutePath().normalize(), second.toAbsolutePath().normalize());
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
