package bco.solver.input;

import bco.kernel.Loyalty;
import bco.kernel.Recruitment;
import bco.kernel.colony.TimeBasis;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Words;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.TransportKind;
import java.util.Arrays;
import java.util.List;

/**
 * Every option of bco's own that a run has, on the command line and in plans alike. Any list of
 * options is a choice of kinds from here. A new name would refuse plugins that already use it.
 */
public enum RunOption {
  PROBLEM(Kind.READING, "NAME", "(default: detected)."),
  FORMAT(Kind.READING, "NAME", "(default: detected)."),
  ENCODING(
      Kind.READING, "NAME", "The file's code page, if it is not Unicode (default windows-1252)."),
  ALGORITHM(Kind.ALGORITHM, "NAME", "The first is the default."),
  BEES(Kind.COLONY, "B", "Bees in a colony."),
  PASSES(Kind.COLONY, "NC", "Forward passes in an iteration."),
  MOVES(Kind.COLONY, "NCT", "Improvement colonies: each bee's moves in a forward pass."),
  LOYALTY(Kind.COLONY, "NAME", "The loyalty function, p0 to p9, or a plugin's.", Loyalty.values()),
  RECRUITMENT(
      Kind.COLONY,
      "NAME",
      "roulette, tournament, rank, disruptive, uniform or a plugin's.",
      Recruitment.values()),
  LEARNING(
      Kind.COLONY,
      "C",
      "Learn from the best solution with this constant, below 1 (default 0: off)."),
  TIME(
      Kind.LIMIT,
      "DURATION",
      "Stop after this long, such as 5s or 250ms (default: 2s if no rule is given)."),
  CLOCK(
      Kind.CLOCK,
      "KIND",
      "What --time counts: wall (default), or each rank's cpu time.",
      TimeBasis.values()),
  ITERATIONS(Kind.LIMIT, "N", "Stop after N iterations."),
  MAX_MOVES(Kind.LIMIT, "N", "Stop after N moves of all bees together."),
  STAGNATION(Kind.LIMIT, "N", "Stop after N iterations without improvement."),
  TARGET(Kind.GOAL, "VALUE", "Stop at a solution this good."),
  RANKS(Kind.LAYOUT, "Q", "The number of ranks."),
  TRANSPORT(Kind.LAYOUT, "NAME", "threads (default), mpi, or simulated.", TransportKind.values()),
  STRATEGY(
      Kind.LAYOUT,
      "NAME",
      "sequential, dbco, bbco, mbco, cbco-fixed, cbco-scaled, blackboard, ring, torus, hypercube or a plugin's topology (default: sequential on one rank, else ring).",
      Strategy.named().toArray(Strategy[]::new)),
  MIGRATION(
      Kind.EXCHANGE,
      "NAME",
      "A plugin's policy for what a ring or another graph sends (default: best)."),
  EXCHANGE_INTERVAL(
      Kind.EXCHANGE,
      "N",
      "Exchange after every N iterations at most (default: the strategy's own pace)."),
  MOVE_COST(
      Kind.COST,
      "DURATION",
      "simulated: the time of one move, or 'measured' to charge each step what it really takes. 'bco calibrate' measures this and the next three."),
  LATENCY(Kind.COST, "DURATION", "simulated: a message's time in flight (default 2us)."),
  OVERHEAD(Kind.COST, "DURATION", "simulated: a message's time at each end (default 500ns)."),
  BANDWIDTH(Kind.COST, "GB/S", "simulated: gigabytes a second (default 5)."),
  SEED(Kind.SEEDS, "S", "The first run's seed (default 1)."),
  RUNS(Kind.SEEDS, "R", "Make R runs, with seeds S, S+1, ..."),
  JSON(Kind.COMMAND, "", "Print each run's record as one line of JSON."),
  COMPETITION(
      Kind.COMMAND,
      "",
      "sat: print the SAT Competition's s and v lines, and exit with 10 for a model."),
  OUTPUT(Kind.COMMAND, "FILE", "Write the best solution; to a .json file, its whole record."),
  INITIAL(Kind.COMMAND, "FILE", "Start from a solution, such as an earlier --output."),
  REPORT(
      Kind.COMMAND,
      "FILE",
      "Write an HTML page on the best run: its schedule, convergence and timings."),
  BLACKBOARD(Kind.COMMAND, "FILE", "Keep the blackboard in a file, and start from what it holds."),
  PLUGIN(Kind.PLUGIN, "JAR", "Add the problems in a jar. It may be repeated, also for libraries.");

  /** What an option is about. */
  public enum Kind {
    READING,
    ALGORITHM,
    COLONY,
    /** An amount of time or work, which a plan may scale. */
    LIMIT,
    CLOCK,
    GOAL,
    LAYOUT,
    /** What ranks send each other, and when. */
    EXCHANGE,
    /** The model of a simulation. */
    COST,
    SEEDS,
    /** About one command, and no part of a plan. */
    COMMAND,
    PLUGIN
  }

  public static final List<String> LIMITS = names(Kind.LIMIT);
  public static final List<String> STOP_RULES = names(Kind.LIMIT, Kind.GOAL);

  private final Kind kind;
  private final String label;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<String> choices;

  RunOption(Kind kind, String label, String description, Enum<?>... choices) {
    this.kind = kind;
    this.label = label;
    this.description = description;
    this.choices = Arrays.stream(choices).map(Words::label).toList();
  }

  public static List<RunOption> of(Kind... kinds) {
    return Arrays.stream(values()).filter(option -> List.of(kinds).contains(option.kind)).toList();
  }

  public static List<String> names(Kind... kinds) {
    return of(kinds).stream().map(Words::label).toList();
  }

  /** Says whether the option of this name takes a duration. */
  public static boolean isDuration(String name) {
    return Arrays.stream(values())
        .anyMatch(option -> option.label.equals("DURATION") && Words.label(option).equals(name));
  }

  public OptionHelp help() {
    return new OptionHelp(Words.label(this), label, description, choices);
  }
}
