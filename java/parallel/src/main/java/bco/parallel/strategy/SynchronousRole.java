package bco.parallel.strategy;

import bco.kernel.StopReason;
import bco.parallel.message.Network;
import org.jspecify.annotations.Nullable;

/**
 * A rank of cbco: it searches for a share of its limits, then all adopt the global best, and again.
 */
final class SynchronousRole implements Role {
  private final Searcher searcher;
  private final Milestones milestones;

  private final GlobalExchange exchange;
  private final GoalAlarm alarm;
  private final @Nullable DanceRounds dances;
  private final int plannedExchanges;
  private final boolean byInterval;
  private int exchanges;
  private boolean exchanging;
  private boolean over;

  SynchronousRole(Searcher searcher, Network network, Search search) {
    this.searcher = searcher;
    int usual = search.strategy().exchanges(network.size());
    byInterval = search.variation().interval() > 0;
    plannedExchanges = byInterval ? -1 : usual;
    dances =
        search.dancesOn(network.size())
            ? new DanceRounds(searcher, network, search.danceLength(), usual)
            : null;
    milestones = new Milestones(searcher.budget(), usual, search.variation().interval());

    exchange = new GlobalExchange(searcher, network);
    alarm = new GoalAlarm(searcher, network);
  }

  @Override
  public boolean work() {
    if (over) {
      return alarm.close();
    }
    if (!exchanging) {
      alarm.check();

      if (searcher.canSearch() && (!milestones.reached() || !searcher.best().exists())) {
        searcher.iterate(milestones);
        return true;
      }
      searcher.budget().readClock();
      StopReason reason = searcher.stopReason();
      exchange.begin(reason, byInterval ? searcher.canSearch() : reason != StopReason.STAGNATION);
      exchanging = true;
      if (dances != null) {
        dances.begin();
      }
    }
    boolean moved = exchange.advance();
    if (dances != null) {
      moved |= dances.advance();
    }
    if (!exchange.isComplete() || (dances != null && !dances.isComplete())) {
      return moved || alarm.relay();
    }
    exchanging = false;
    over = ++exchanges == plannedExchanges || exchange.nobodyCanImprove();
    milestones.next();
    return true;
  }

  @Override
  public boolean isDone() {
    return over && alarm.isClosed();
  }

  @Override
  public RankState state() {
    return searcher;
  }

  @Override
  public int exchanges() {
    return exchanges;
  }
}
