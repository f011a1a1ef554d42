package bco.parallel.strategy;

import bco.parallel.message.Network;

/**
 * A rank of sequential, dbco, bbco or mbco: it searches alone, and the best is gathered at the end.
 */
final class IndependentRole implements Role {
  private final Searcher searcher;
  private final GoalAlarm alarm;

  IndependentRole(Searcher searcher, Network network) {
    this.searcher = searcher;
    alarm = new GoalAlarm(searcher, network);
  }

  @Override
  public boolean work() {
    if (!searcher.canSearch()) {
      return alarm.close();
    }
    alarm.check();
    if (searcher.canSearch()) {
      searcher.iterate();
    }
    return true;
  }

  @Override
  public boolean isDone() {
    return alarm.isClosed() && !searcher.canSearch();
  }

  @Override
  public RankState state() {
    return searcher;
  }
}
