package bco.study.run;

import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Words;
import bco.parallel.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options that define a run, on the command line and in plans alike. */
public final class RunOptions {
  /** The limits of work, which a plan may scale. */
  public static final List<String> WORK_LIMITS = List.of("iterations", "max-moves", "stagnation");

  public static final List<String> LIMITS =
      Stream.concat(Stream.of("time"), WORK_LIMITS.stream()).toList();
  public static final List<String> STOP_RULES =
      Stream.concat(LIMITS.stream(), Stream.of("target")).toList();

  /** The model of a simulation. */
  public static final List<String> COSTS = List.of("move-cost", "latency", "overhead", "bandwidth");

  /** Options of {@code solve} that are about one command, and no part of a run's settings. */
  public static final List<String> OF_THE_COMMAND =
      List.of("json", "competition", "output", "report", "blackboard", "initial");

  private RunOptions() {}

  public static List<String> namesOf(List<OptionHelp> options) {
    return options.stream().map(OptionHelp::name).toList();
  }

  /** Returns the names that a problem cannot give to an option of its own. */
  static List<String> reserved() {
    return Stream.of(
            namesOf(ofEveryColony()),
            namesOf(ofEveryRun()),
            OF_THE_COMMAND,
            List.of(
                "problem",
                "format",
                "encoding",
                "algorithm",
                "seed",
                "runs",
                "plugin",
                "help",
                "version",
                "path",
                "optimum"))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the options that say how to read an instance. */
  public static List<OptionHelp> reading(Problems problems) {
    List<OptionHelp> options = new ArrayList<>();
    options.add(
        new OptionHelp(
            "problem",
            "NAME",
            problems.all().stream().map(Problem::name).collect(Collectors.joining(", "))
                + " (default: detected).",
            problems.all().stream().map(Problem::name).toList()));
    options.add(
        new OptionHelp(
            "format",
            "NAME",
            String.join(", ", problems.formats()) + " (default: detected).",
            problems.formats()));
    options.add(
        new OptionHelp(
            "encoding",
            "NAME",
            "The file's code page, if it is not Unicode (default windows-1252)."));
    problems.all().forEach(problem -> options.addAll(problem.readingOptions()));
    return distinct(options);
  }

  public static List<OptionHelp> all(Problems problems) {
    return Stream.concat(ofAlgorithms(problems).stream(), ofEveryRun().stream()).toList();
  }

  /** Returns the reading options, and those that shape one colony. */
  public static List<OptionHelp> ofAlgorithms(Problems problems) {
    List<OptionHelp> options = new ArrayList<>(reading(problems));
    options.add(
        new OptionHelp(
            "algorithm",
            "NAME",
            problems.all().stream()
                    .map(problem -> problem.name() + ": " + String.join(", ", problem.algorithms()))
                    .collect(Collectors.joining("; "))
                + ". The first is the default.",
            problems.all().stream()
                .flatMap(problem -> problem.algorithms().stream())
                .distinct()
                .toList()));
    problems.all().forEach(problem -> options.addAll(problem.algorithmOptions()));
    options.addAll(ofEveryColony());
    return distinct(options);
  }

  private static List<OptionHelp> ofEveryColony() {
    List<OptionHelp> options = new ArrayList<>();
    options.add(new OptionHelp("bees", "B", "Bees in a colony."));
    options.add(new OptionHelp("passes", "NC", "Forward passes in an iteration."));
    options.add(
        new OptionHelp(
            "moves", "NCT", "Improvement colonies: each bee's moves in a forward pass."));
    options.add(
        new OptionHelp(
            "loyalty", "NAME", "The loyalty function, p0 to p9.", labels(Loyalty.values())));
    options.add(
        new OptionHelp(
            "recruitment",
            "NAME",
            "roulette, tournament, rank or disruptive.",
            labels(Recruitment.values())));
    options.add(
        new OptionHelp(
            "learning",
            "C",
            "Learn from the best solution with this constant, below 1 (default 0: off)."));
    return options;
  }

  private static List<OptionHelp> ofEveryRun() {
    List<OptionHelp> options = new ArrayList<>();

    options.add(
        new OptionHelp(
            "time",
            "DURATION",
            "Stop after this long, such as 5s or 250ms (default: 2s if no rule is given)."));
    options.add(
        new OptionHelp(
            "clock",
            "KIND",
            "What --time counts: wall (default), or each rank's cpu time.",
            labels(TimeBasis.values())));
    options.add(new OptionHelp("iterations", "N", "Stop after N iterations."));
    options.add(new OptionHelp("max-moves", "N", "Stop after N moves of all bees together."));
    options.add(new OptionHelp("stagnation", "N", "Stop after N iterations without improvement."));
    options.add(new OptionHelp("target", "VALUE", "Stop at a solution this good."));
    options.add(new OptionHelp("ranks", "Q", "The number of ranks."));
    options.add(
        new OptionHelp(
            "transport",
            "NAME",
            "threads (default), mpi, or simulated.",
            labels(TransportKind.values())));
    options.add(
        new OptionHelp(
            "strategy",
            "NAME",
            "sequential, dbco, bbco, mbco, cbco-fixed, cbco-scaled, blackboard or ring (default: sequential on one rank, else ring).",
            labels(Strategy.values())));
    options.add(
        new OptionHelp(
            "move-cost",
            "DURATION",
            "simulated: the time of one move. 'bco calibrate' measures this and the next three."));
    options.add(
        new OptionHelp(
            "latency", "DURATION", "simulated: a message's time in flight (default 2us)."));
    options.add(
        new OptionHelp(
            "overhead", "DURATION", "simulated: a message's time at each end (default 500ns)."));
    options.add(new OptionHelp("bandwidth", "GB/S", "simulated: gigabytes a second (default 5)."));
    return options;
  }

  private static List<String> labels(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Words::label).toList();
  }

  /** Problems may share an option's name; their descriptions are then joined. */
  private static List<OptionHelp> distinct(List<OptionHelp> options) {
    Map<String, OptionHelp> byName = new LinkedHashMap<>();
    for (OptionHelp option : options) {
      byName.merge(
          option.name(),
          option,
          (first, next) ->
              new OptionHelp(
                  first.name(),
                  first.label(),
                  first.description() + " " + next.description(),
                  Stream.concat(first.choices().stream(), next.choices().stream())
                      .distinct()
                      .toList()));
    }
    return List.copyOf(byName.values());
  }
}
