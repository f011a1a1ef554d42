package bco.study.run;

import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The options that define a run, on the command line and in plans alike. */
public final class RunOptions {
  private RunOptions() {}

  /** Returns the options that say how to read an instance. */
  public static List<OptionHelp> reading() {
    List<OptionHelp> options = new ArrayList<>();
    options.add(
        new OptionHelp(
            "problem",
            "NAME",
            Problems.all().stream().map(Problem::name).collect(Collectors.joining(", "))
                + " (default: detected)."));
    options.add(
        new OptionHelp(
            "format", "NAME", String.join(", ", Problems.formats()) + " (default: detected)."));
    Problems.all().forEach(problem -> options.addAll(problem.readingOptions()));
    return distinct(options);
  }

  public static List<OptionHelp> all() {
    List<OptionHelp> options = new ArrayList<>(reading());
    options.add(
        new OptionHelp(
            "algorithm",
            "NAME",
            Problems.all().stream()
                    .map(problem -> problem.name() + ": " + String.join(", ", problem.algorithms()))
                    .collect(Collectors.joining("; "))
                + ". The first is the default."));
    options.add(new OptionHelp("bees", "B", "Bees in a colony."));
    options.add(new OptionHelp("passes", "NC", "Forward passes in an iteration."));
    options.add(new OptionHelp("loyalty", "NAME", "The loyalty function, p0 to p9."));
    options.add(new OptionHelp("recruitment", "NAME", "roulette, tournament, rank or disruptive."));
    Problems.all().forEach(problem -> options.addAll(problem.algorithmOptions()));
    options.add(
        new OptionHelp(
            "time",
            "DURATION",
            "Stop after this long, such as 5s or 250ms (default: 2s if no rule is given)."));
    options.add(
        new OptionHelp(
            "clock", "KIND", "What --time counts: wall (default), or each rank's cpu time."));
    options.add(new OptionHelp("iterations", "N", "Stop after N iterations."));
    options.add(new OptionHelp("max-moves", "N", "Stop after N moves of all bees together."));
    options.add(new OptionHelp("stagnation", "N", "Stop after N iterations without improvement."));
    options.add(new OptionHelp("target", "VALUE", "Stop at a solution this good."));
    options.add(new OptionHelp("ranks", "Q", "The number of ranks."));
    options.add(new OptionHelp("transport", "NAME", "threads (default), mpi, or simulated."));
    options.add(
        new OptionHelp(
            "strategy",
            "NAME",
            "sequential, dbco, bbco, mbco, cbco-fixed, cbco-scaled, blackboard or ring (default: sequential on one rank, else ring)."));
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
    return distinct(options);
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
                  first.name(), first.label(), first.description() + " " + next.description()));
    }
    return List.copyOf(byName.values());
  }
}
