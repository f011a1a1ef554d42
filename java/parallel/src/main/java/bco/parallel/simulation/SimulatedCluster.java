package bco.parallel.simulation;

import bco.kernel.colony.Clock;
import bco.parallel.measure.RankReport;
import bco.parallel.transport.ChannelKey;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Step;
import bco.parallel.transport.Transport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Runs any number of ranks on the calling thread, always stepping the one whose virtual clock is
 * furthest behind. Unless costs are measured, nothing depends on real time, so a seed decides every
 * message of every strategy.
 */
public final class SimulatedCluster implements Cluster {
  private final int size;
  private final IntFunction<CostModel> modelOfRank;
  private final DoubleSupplier delayNanos;

  public SimulatedCluster(int size, CostModel model) {
    this(size, rank -> model, () -> 0);
  }

  /**
   * Simulates unequal machines: each rank works, and its messages travel, by a model of its own.
   * Each message and receipt is later by a further delay.
   */
  public SimulatedCluster(int size, IntFunction<CostModel> modelOfRank, DoubleSupplier delayNanos) {
    this.delayNanos = delayNanos;
    this.size = size;
    this.modelOfRank = modelOfRank;
  }

  @Override
  public List<RankReport> run(Function<Transport, Rank> setUp) {
    Agenda agenda = new Agenda();
    List<VirtualNode> nodes = new ArrayList<>();
    Map<ChannelKey, VirtualChannel> channels = new HashMap<>();
    for (int rank = 0; rank < size; rank++) {
      nodes.add(new VirtualNode(rank, modelOfRank.apply(rank), delayNanos, agenda));
    }
    List<Rank> ranks =
        nodes.stream()
            .map(node -> setUp.apply(new VirtualTransport(node.rank, nodes, channels)))
            .toList();
    ranks.forEach(Rank::start);
    nodes.forEach(node -> agenda.schedule(node, 0));
    for (int running = size; running > 0; ) {
      VirtualNode node = agenda.next();
      if (node == null) {
        throw new IllegalStateException(
            "deadlock: " + running + " simulated ranks wait for each other");
      }
      running -= node.takeTurn(ranks.get(node.rank)) == Step.DONE ? 1 : 0;
    }
    return ranks.stream().map(Rank::report).toList();
  }

  private record VirtualTransport(
      int rank, List<VirtualNode> nodes, Map<ChannelKey, VirtualChannel> channels)
      implements Transport {
    @Override
    public int size() {
      return nodes.size();
    }

    @Override
    public Clock clock() {
      return nodes.get(rank);
    }

    @Override
    public Outbox outbox(int receiver, Lane lane, int capacity) {
      return channel(new ChannelKey(rank, receiver, lane), capacity);
    }

    @Override
    public Inbox inbox(int sender, Lane lane, int capacity) {
      return channel(new ChannelKey(sender, rank, lane), capacity);
    }

    private VirtualChannel channel(ChannelKey key, int capacity) {
      return channels.computeIfAbsent(
          key,
          absent ->
              new VirtualChannel(nodes.get(key.sender()), nodes.get(key.receiver()), capacity));
    }
  }
}
