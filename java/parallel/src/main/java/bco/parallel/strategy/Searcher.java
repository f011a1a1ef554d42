package bco.parallel.strategy;

import bco.kernel.Incumbent;
import bco.kernel.Rng;
import bco.kernel.StopReason;
import bco.kernel.colony.Budget;
import bco.kernel.colony.Colony;
import bco.kernel.colony.DanceFloor;
import bco.parallel.measure.Activity;
import bco.parallel.measure.Improvement;
import bco.parallel.measure.ImprovementLog;
import bco.parallel.measure.LapTimer;
import bco.parallel.measure.Work;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A rank's colony, with its iterations timed and its improvements logged. */
final class Searcher implements RankState {
  /** Shorter iterations are timed several at once, which keeps the cost of timing under 1%. */
  private static final long SHORTEST_LAP_NANOS = 10_000;

  private static final int LARGEST_BATCH = 1024;

  private final Budget budget;
  private final Colony colony;
  private final ImprovementLog log;
  private final LapTimer timer;
  private final LongConsumer onImprovement;
  private final boolean repeatable;
  private final int bees;
  private final int passes;
  private final long interval;
  private final int[] arrived;
  private int batch = 1;
  private long endAtMoves = Long.MAX_VALUE;

  private boolean justImproved;
  private @Nullable StopReason stop;

  Searcher(Run run, Network network) {
    Search search = run.search();
    int rank = network.rank();
    timer = network.timer();
    onImprovement = run.monitor().onImprovement();
    repeatable = search.isRepeatable();
    bees = search.beesOf(rank, network.size());
    passes = search.passesOf(rank);
    interval = search.variation().interval();
    budget =
        new Budget(
            search.rulesOf(rank, network.size()), network.clock(), run.monitor()::isCancelled);
    log = new ImprovementLog(budget);
    arrived = new int[network.size() > 1 ? search.algorithm().solutionLength() : 0];
    colony =
        Colony.of(
            search.algorithm(),
            search.colony().withSize(Math.max(1, bees), passes),
            search.variation().customs(),
            search.placeOf(rank, network.size()),
            search.varied(),
            budget,
            Rng.of(run.seed(), rank),
            this::onOwnImprovement);
    Incumbent initial = run.initial();
    if (initial != null) {
      colony.adopt(initial.cost(), initial.solution());
    }
  }

  @Override
  public void begin() {
    if (best().exists()) {
      log.log(best().cost(), true);
      onImprovement.accept(best().cost());
    }
  }

  /** Says whether the stop rules, and the news from other ranks, allow another iteration. */
  boolean canSearch() {
    return stopReason() == null && budget.moves() < endAtMoves;
  }

  /** Returns the rule that is met now, if any, and notes it for the rank's report. */
  @Nullable StopReason stopReason() {
    StopReason reason = budget.stopReason();
    // A rank that was cut short stays so, even if its time runs out while it waits for others.
    if (reason != null && stop != StopReason.INTERRUPTED) {
      stop = reason;
    }
    return reason;
  }

  /** Runs an iteration, or a few very short ones, up to an improvement or the milestone. */
  void iterate(@Nullable Milestones milestones) {
    timer.endWait();
    long costBefore = best().cost();
    int done = 0;
    do {
      colony.iterate();
      done++;
    } while (done < batch
        && interval == 0
        && best().cost() == costBefore
        && canSearch()
        && (milestones == null || !milestones.reached()));
    justImproved = best().cost() < costBefore;
    long nanos = timer.lap(Activity.ITERATION, done);
    if (nanos < SHORTEST_LAP_NANOS && done == batch) {
      batch = Math.min(LARGEST_BATCH, 2 * batch);
    } else if (nanos > 4 * SHORTEST_LAP_NANOS) {
      batch = Math.max(1, batch / 2);
    }
  }

  void iterate() {
    iterate(null);
  }

  /** Says whether the last call of {@link #iterate} found a new best. */
  boolean justImproved() {
    return justImproved;
  }

  @Override
  public Incumbent best() {
    return colony.best();
  }

  Colony colony() {
    return colony;
  }

  /** Returns a new count of the iterations since some exchange. */
  Cadence newCadence() {
    return new Cadence(budget, interval);
  }

  /** Only for a search that {@linkplain Search#dancesOn dances}. */
  DanceFloor danceFloor() {
    return (DanceFloor) colony;
  }

  /** Adopts the message's solution, if it has one that is better. */
  void consider(Receiver message) {
    consider(message, true);
  }

  void consider(Receiver message, boolean forABee) {
    long cost = message.cost();
    if (message.hasSolution() && cost < best().cost() && !budget.goalMet()) {
      message.readSolution(arrived);
      colony.adopt(cost, arrived, forABee);
      log.log(cost, true);
      onImprovement.accept(cost);
    }
  }

  /**
   * Says whether this rank has a solution that meets the target, or that it knows to be optimal.
   */
  boolean goalMet() {
    return budget.goalMet();
  }

  /**
   * Ends the search because another rank reached the goal after so many moves. In a repeatable run
   * this rank first catches up with that work, in case it gets there in less.
   */
  void concedeAt(long moves) {
    endAtMoves = Math.min(endAtMoves, repeatable ? moves : 0);
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Work searched() {
    return bees == 0
        ? Work.NONE
        : new Work(
            Math.max(1, colony.beesAtWork()),
            passes,
            budget.iterations(),
            budget.moves(),
            colony.recruitmentCounts(),
            budget.bound(),
            stop);
  }

  @Override
  public List<Improvement> improvements() {
    return log.toList();
  }

  private void onOwnImprovement(long cost) {

    log.log(cost, false);
    onImprovement.accept(cost);
  }
}
