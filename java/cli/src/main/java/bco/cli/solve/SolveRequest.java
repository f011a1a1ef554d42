package bco.cli.solve;

import bco.cli.command.ExitStatus;
import bco.cli.command.InputFile;
import bco.cli.command.Invocation;
import bco.cli.launch.Launch;
import bco.kernel.Incumbent;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.parallel.transport.ProcessGroup;
import bco.report.RunReport;
import bco.solver.InitialSolution;
import bco.solver.Layout;
import bco.solver.RunResult;
import bco.solver.RunSettings;
import bco.solver.input.LoadedInstance;
import bco.solver.record.OutputFile;
import bco.solver.record.SolutionFiles;
import bco.study.process.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one {@code bco solve} asks for, checked and carried out. */
final class SolveRequest {
  private static final int MAX_RUNS = 1_000_000_000;

  private final Invocation invocation;
  private final Path path;
  private final Options options;
  private final boolean json;
  private final boolean competition;
  private final @Nullable Path output;
  private final @Nullable Path initial;
  private final @Nullable Path report;
  private final @Nullable Path blackboard;

  SolveRequest(Invocation invocation) {
    this.invocation = invocation;
    path = invocation.file(0).path();
    options = invocation.arguments().options();
    json = options.text("json").isPresent();
    competition = options.text("competition").isPresent();
    output = options.text("output").map(Path::of).orElse(null);
    initial = options.text("initial").map(Path::of).orElse(null);
    report = options.text("report").map(Path::of).orElse(null);
    blackboard = options.text("blackboard").map(Path::of).orElse(null);
  }

  /** Returns the exit status. */
  int run() throws IOException, InterruptedException {
    Launch launch = invocation.launch();
    Layout layout = Layout.of(options, launch.defaultTransport(), launch::availableRanks);
    int runs = options.integer("runs", 1, MAX_RUNS, 1);
    long seed = options.number("seed", 0, Long.MAX_VALUE - runs, 1);
    if (blackboard != null && !layout.strategy().hasMaster()) {
      throw InputException.ofInapplicableOption(
          "blackboard",
          "has no meaning for --strategy " + layout.strategyName() + "; add --strategy blackboard");
    }
    if (competition && json) {
      throw InputException.ofOption(
          "competition",
          "and --json both take standard output; write the record with --output FILE.json");
    }
    InputFile file = new InputFile(path);
    if (invocation.mustStartRanks(layout)) {
      return startRanks(file, layout);
    }
    ProcessGroup everyone = invocation.membership().joinFor(layout);
    byte[] content =
        everyone.fromRoot(
            () -> {
              requireOutputUsable();
              return invocation.read(file);
            });
    RunSettings settings = settings(file, content, layout, invocation::warn);
    settings.warnings().forEach(invocation::warn);
    SolveRuns.Style style =
        competition
            ? SolveRuns.Style.COMPETITION
            : json ? SolveRuns.Style.JSON : SolveRuns.Style.PLAIN;
    SolveRuns series =
        new SolveRuns(
            invocation, settings, style, output, blackboard, initialOf(everyone, settings));
    RunResult best = series.make(everyone, seed, runs).orElse(null);
    if (best == null) {
      return 0;
    }
    if (report != null) {
      RunReport.write(
          best, "bco " + Shell.join(invocation.arguments().typed()), report, invocation::warn);
    }
    int status =
        competition
            ? settings
                .input()
                .instance()
                .competitionOutput()
                .orElseThrow()
                .write(best.outcome().solution(), invocation.out())
            : 0;
    if (series.wasCutShort()) {
      invocation.error("interrupted; the result is the best found until then");
      return ExitStatus.FAILURE;
    }
    return status;
  }

  /** Finds mistakes here first, where that takes one process and a moment. */
  private int startRanks(InputFile file, Layout layout) throws IOException, InterruptedException {
    requireOutputUsable();
    byte[] content = file.bytes();
    if (initial != null && Files.exists(initial) && !new InputFile(initial).canBeReadAgain()) {
      throw new InputException("with --transport mpi, --initial must be a regular file");
    }
    initialOf(ProcessGroup.ALONE, settings(file, content, layout, warning -> {}));
    return invocation.startRanks(layout, file, () -> content, competition);
  }

  private RunSettings settings(
      InputFile file, byte[] content, Layout layout, Consumer<String> warnings) {
    LoadedInstance input =
        LoadedInstance.read(invocation.problems(), file.name(), content, options, warnings);
    if (competition && input.instance().competitionOutput().isEmpty()) {
      throw InputException.ofInapplicableOption(
          "competition", "has no meaning for --problem " + input.problem().name());
    }
    return RunSettings.of(input, layout, options.unread());
  }

  private @Nullable InitialSolution initialOf(ProcessGroup everyone, RunSettings settings) {
    Path given = initial;
    if (given == null) {
      return null;
    }
    Source source =
        LoadedInstance.decode(
            given.toString(),
            everyone.fromRoot(() -> Source.bytesOf(given)),
            new Options(Map.of()));
    Instance instance = settings.input().instance();
    Incumbent best = new Incumbent(settings.search().algorithm().solutionLength());
    try {
      for (StatedSolution stated : SolutionFiles.read(source, instance)) {
        best.offer(SolutionFiles.check(stated, instance), stated.solution());
      }
    } catch (InvalidSolutionException e) {
      throw InputException.ofOption(
          "initial", given + " is no solution of this instance: " + e.getMessage());
    }
    return new InitialSolution(given, best);
  }

  private void requireOutputUsable() {
    List<Path> taken =
        new ArrayList<>(Stream.of(path, blackboard).filter(Objects::nonNull).toList());
    for (Path target : Stream.of(output, report).filter(Objects::nonNull).toList()) {
      if (taken.stream().anyMatch(other -> sameFile(target, other))) {
        throw new InputException("writing " + target + " would overwrite another file of this run");
      }
      new OutputFile(target).requireWritable();
      taken.add(target);
      if (initial != null && target.equals(report) && sameFile(target, initial)) {
        throw new InputException("writing " + target + " would overwrite the initial solution");
      }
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
