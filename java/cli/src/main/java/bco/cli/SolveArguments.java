package bco.cli;

import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.study.run.RunOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command line of {@code bco solve}. */
@Command(name = "solve", description = "Search for the best solution of an instance.")
final class SolveArguments implements Action {
  private static final List<OptionHelp> OWN =
      List.of(
          new OptionHelp("seed", "S", "The first run's seed (default 1)."),
          new OptionHelp("runs", "R", "Make R runs, with seeds S, S+1, ..."),
          new OptionHelp(
              "json", DeclaredOptions.FLAG, "Print each run's record as one line of JSON."),
          new OptionHelp(
              "competition",
              DeclaredOptions.FLAG,
              "sat: print the SAT Competition's s and v lines, and exit with 10 for a model."),
          new OptionHelp(
              "output",
              DeclaredOptions.FILE,
              "Write the best solution; to a .json file, its whole record."),
          new OptionHelp(
              "initial",
              DeclaredOptions.FILE,
              "Start from a solution, such as an earlier --output."),
          new OptionHelp(
              "report",
              DeclaredOptions.FILE,
              "Write an HTML page on the best run: its schedule, convergence and timings."),
          new OptionHelp(
              "blackboard",
              DeclaredOptions.FILE,
              "Keep the blackboard in a file, and start from what it holds."));

  private final Invocation invocation;
  private final DeclaredOptions declared;

  @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
  private Path file = Path.of("");

  private SolveArguments(Invocation invocation) {
    this.invocation = invocation;
    declared = new DeclaredOptions(optionsOf(invocation));
  }

  static CommandLine create(Invocation invocation) {
    SolveArguments arguments = new SolveArguments(invocation);
    return arguments.declared.addTo(arguments);
  }

  /**
   * Reads a solve that has one file and known options, each once. Loading picocli takes a third of
   * a short run's time, so it gets only the rest: help, mistakes and unusual spellings.
   */
  static Optional<SolveCommand> ifPlain(Invocation invocation) {
    Deque<String> words = new ArrayDeque<>(invocation.args());
    if (!"solve".equals(words.poll())) {
      return Optional.empty();
    }
    Map<String, OptionHelp> unused = new HashMap<>();
    optionsOf(invocation).forEach(option -> unused.put("--" + option.name(), option));
    Map<String, String> given = new LinkedHashMap<>();
    List<String> files = new ArrayList<>();
    while (!words.isEmpty()) {
      String[] parts = words.element().split("=", 2);
      String word = words.remove();
      OptionHelp option = unused.remove(parts[0]);
      boolean isFlag = option != null && option.label().equals(DeclaredOptions.FLAG);
      if (!word.startsWith("-")) {
        files.add(word);
      } else if (option == null || (isFlag && parts.length > 1)) {
        return Optional.empty();
      } else {
        String value = isFlag ? "true" : parts.length > 1 ? parts[1] : words.poll();
        if (value == null || value.isEmpty() || value.startsWith("-")) {
          return Optional.empty();
        }
        given.put(option.name(), value);
      }
    }
    return files.size() == 1
        ? Optional.of(new SolveCommand(invocation, Path.of(files.get(0)), new Options(given)))
        : Optional.empty();
  }

  @Override
  public int run() throws IOException, InterruptedException {
    return new SolveCommand(invocation, file, declared.given()).run();
  }

  private static List<OptionHelp> optionsOf(Invocation invocation) {
    return Stream.concat(RunOptions.all(invocation.problems()).stream(), OWN.stream()).toList();
  }
}
