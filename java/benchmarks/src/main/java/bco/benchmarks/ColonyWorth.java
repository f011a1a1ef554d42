package bco.benchmarks;

import bco.kernel.Algorithm;
import bco.kernel.ColonySettings;
import bco.kernel.CombiningBee;
import bco.kernel.Incumbent;
import bco.kernel.colony.ColonyHive;
import bco.kernel.colony.Place;
import bco.kernel.colony.StopRules;
import bco.kernel.problem.Words;
import bco.parallel.Outcome;
import bco.parallel.Ranks;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.simulation.SimulatedCluster;
import bco.parallel.strategy.Run;
import bco.parallel.strategy.RunMonitor;
import bco.parallel.strategy.Search;
import bco.parallel.strategy.Strategy;
import bco.report.page.Value;
import bco.report.stats.Estimates;
import bco.solver.RunSettings;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * What each kind of sharing is worth to bcoi at equal work. Work is counted in moves, and ranks are
 * simulated, so the figures do not depend on the machine.
 */
final class ColonyWorth {
  private static final int SEEDS = 20;
  private static final long MOVES_TO_SOLVE = 6_000_000;
  private static final long MOVES_TO_APPROACH = 100_000;
  private static final int RANKS = 8;

  /** Tight instances are searched until they are solved; those with huge lengths never are. */
  private record Case(RunSettings settings, long optimum, boolean solvable) {}

  private ColonyWorth() {}

  static void run() throws IOException {
    List<Case> cases =
        List.of(
            planted(60, 20, 30_000, 1, true),
            planted(120, 40, 3000, 0.3, true),
            planted(250, 100, 1000, 0.6, true),
            planted(200, 50, 1_000_000_000, 1, false),
            planted(120, 12, 1_000_000_000_000L, 1, false));
    System.out.println(
        "| Variant | "
            + cases.stream()
                .map(one -> one.settings().input().name())
                .collect(Collectors.joining(" | "))
            + " |");
    row("The default colony", cases, 1, search -> search);
    row(
        "One bee",
        cases,
        1,
        search -> withColony(search, search.colony().withSize(1, search.colony().passes())));
    row("No recruitment", cases, 1, search -> withBees(search, false, true));
    row("Weights and a scout for each bee", cases, 1, search -> withBees(search, true, false));
    row("Both", cases, 1, search -> withBees(search, false, false));
    for (Strategy strategy :
        List.of(
            Strategy.DBCO,
            Strategy.CBCO_FIXED,
            Strategy.CBCO_SCALED,
            Strategy.BLACKBOARD,
            Strategy.RING)) {
      row(
          RANKS + " ranks, " + Words.label(strategy),
          cases,
          RANKS,
          search ->
              new Search(
                  search.algorithm(),
                  search.colony(),
                  false,
                  strategy.cooperates()
                      ? search.rules().withMoves(search.rules().moves() / strategy.searchers(RANKS))
                      : search.rules(),
                  strategy));
    }
  }

  private static Case planted(
      int tasks, int machines, long optimum, double spread, boolean solvable) throws IOException {
    return new Case(
        Workbench.settings(Workbench.planted(tasks, machines, optimum, spread), Map.of()),
        optimum,
        solvable);
  }

  private static void row(String name, List<Case> cases, int ranks, UnaryOperator<Search> variant) {
    System.out.println(
        "| "
            + name
            + " | "
            + cases.stream()
                .map(one -> measure(one, ranks, variant))
                .collect(Collectors.joining(" | "))
            + " |");
  }

  private static String measure(Case one, int ranks, UnaryOperator<Search> variant) {
    Search given = one.settings().search();
    // The huge lengths get more work on more ranks, or each rank would barely finish its first
    // descent.
    long moves = one.solvable() ? MOVES_TO_SOLVE : MOVES_TO_APPROACH * (ranks == 1 ? 1 : 2);
    Search search =
        variant.apply(given.withRules(StopRules.NONE.withMoves(moves).withBound(one.optimum())));
    List<Outcome> outcomes =
        LongStream.rangeClosed(1, SEEDS)
            .parallel()
            .mapToObj(
                seed -> {
                  try (Blackboard board =
                      search.strategy().hasMaster()
                          ? Blackboard.inMemory(
                              one.settings().input().fingerprint(),
                              search.algorithm().solutionLength())
                          : null) {
                    return Ranks.run(
                            new Run(search, seed, board, false, null, RunMonitor.none()),
                            new SimulatedCluster(ranks, one.settings().costs()))
                        .orElseThrow();
                  }
                })
            .toList();
    double[] values =
        outcomes.stream()
            .mapToDouble(
                outcome ->
                    one.solvable()
                        ? (double) outcome.sum(rank -> rank.work().moves()) / 1e3
                        : 1e6 * (double) (outcome.cost() - one.optimum()) / (double) one.optimum())
            .toArray();
    double successes =
        one.solvable()
            ? (double) outcomes.stream().filter(outcome -> outcome.cost() == one.optimum()).count()
            : SEEDS;
    return Value.rounded(Arrays.stream(values).sum() / successes).shown()
        + " ± "
        + Value.rounded(Estimates.deviation(values) * Math.sqrt(SEEDS) / successes).shown();
  }

  private static Search withColony(Search search, ColonySettings colony) {
    return new Search(search.algorithm(), colony, false, search.rules(), search.strategy());
  }

  private static Search withBees(Search search, boolean recruiting, boolean sharing) {
    return new Search(
        altered((Algorithm.Combining<?>) search.algorithm(), recruiting, sharing),
        search.colony(),
        false,
        search.rules(),
        search.strategy());
  }

  /** Bees that are made one at a time share nothing: each has its own weights and scout. */
  private static <B extends CombiningBee<B>> Algorithm altered(
      Algorithm.Combining<B> whole, boolean recruiting, boolean sharing) {
    Algorithm.Improving<B> algorithm = whole.search();
    return new Algorithm.Combining<>(
        new Algorithm.Improving<Altered<B>>(
            algorithm.solutionLength(),
            algorithm.movesPerPass(),
            algorithm.cycle(),
            hive ->
                (sharing
                        ? algorithm.bees().create(hive)
                        : hive.fill(
                            () ->
                                algorithm
                                    .bees()
                                    .create(
                                        new ColonyHive(
                                            1,
                                            0,
                                            hive.random(),
                                            algorithm.solutionLength(),
                                            Place.ALONE,
                                            hive::progress))
                                    .get(0)))
                    .stream().map(bee -> new Altered<>(bee, recruiting)).toList()),
        whole.danceLength(),
        whole.size());
  }

  private record Altered<B extends CombiningBee<B>>(B bee, boolean recruiting)
      implements CombiningBee<Altered<B>> {
    @Override
    public void start(Incumbent best) {
      bee.start(best);
    }

    @Override
    public int improve(int moves, long bestCost) {
      return bee.improve(moves, bestCost);
    }

    @Override
    public void adopt(int[] solution) {
      bee.adopt(solution);
    }

    @Override
    public double evaluate() {
      return bee.evaluate();
    }

    @Override
    public int combine(Altered<B> recruiter) {
      return recruiting ? bee.combine(recruiter.bee) : 0;
    }

    @Override
    public long cost() {
      return bee.cost();
    }

    @Override
    public void writeSolution(int[] target) {
      bee.writeSolution(target);
    }
  }
}
