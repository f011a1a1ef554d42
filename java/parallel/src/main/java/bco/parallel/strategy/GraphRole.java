package bco.parallel.strategy;

import bco.kernel.Incumbent;
import bco.kernel.Rng;
import bco.kernel.Variant;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.transport.Lane;
import java.util.Arrays;

/**
 * A rank of any directed graph, which sends as its migration policy says. To finish it closes its
 * own channels and drains the others, so no rank waits for one that waits for it. The goal travels
 * by the alarm, since the graph may not carry it everywhere.
 */
final class GraphRole implements Role {
  private final Searcher searcher;
  private final Variant.Migration migration;
  private final Sender[] to;
  private final Receiver[] from;
  private final boolean[] owed;
  private final GoalAlarm alarm;
  private final PollPacer pacer;
  private final Cadence cadence;
  private final Migrants migrants;
  private long costWhenSent = Incumbent.NONE;
  private boolean searching = true;

  GraphRole(Searcher searcher, Network network, Graph graph, Run run) {
    this.searcher = searcher;
    migration = run.search().variation().migration();
    to =
        Arrays.stream(graph.receivers[network.rank()])
            .mapToObj(rank -> network.to(rank, Lane.EXCHANGE))
            .toArray(Sender[]::new);
    from =
        Arrays.stream(graph.senders[network.rank()])
            .mapToObj(rank -> network.from(rank, Lane.EXCHANGE))
            .toArray(Receiver[]::new);
    owed = new boolean[to.length];
    alarm = new GoalAlarm(searcher, network);
    pacer = new PollPacer(network.timer());
    cadence = searcher.newCadence();
    migrants = new Migrants(searcher, migration, Rng.of(run.seed(), -1 - network.rank()));
  }

  @Override
  public boolean work() {
    searching = searching && searcher.canSearch();
    if (!searching) {
      boolean moved = alarm.close();
      moved |= receive();
      for (Sender sender : to) {
        moved |= sender.tryEnd();
      }
      return moved;
    }
    if (pacer.begin(searcher.justImproved())) {
      alarm.relay();
      receive();
      send();
      pacer.end();
    }
    if (searcher.canSearch()) {
      searcher.iterate();
    }
    return true;
  }

  @Override
  public boolean isDone() {
    return !searching && alarm.isClosed() && Sender.haveEnded(to) && Receiver.haveEnded(from);
  }

  @Override
  public RankState state() {
    return searcher;
  }

  private boolean receive() {
    boolean moved = false;
    for (Receiver message : from) {
      if (message.poll()) {
        if (searching && message.hasSolution()) {
          migrants.takeIn(message);
          searcher.budget().raiseBound(message.bound());
        }
        message.release();
        moved = true;
      }
    }
    return moved;
  }

  /** A busy channel gets the newest emigrant once it is free. */
  private void send() {
    Incumbent best = searcher.best();
    if (best.exists()
        && cadence.isDue()
        && migration.sends(
            cadence.iterationsSince(), best.cost() < costWhenSent, searcher.budget().progress())) {
      cadence.happened();
      costWhenSent = best.cost();
      migrants.chooseEmigrant();
      Arrays.fill(owed, true);
    }
    for (int peer = 0; peer < to.length; peer++) {
      owed[peer] =
          owed[peer]
              && !to[peer].trySolution(
                  migrants.emigrantCost(), migrants.emigrant(), searcher.budget().bound());
    }
  }
}
