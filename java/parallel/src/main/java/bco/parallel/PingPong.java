package bco.parallel;

import bco.kernel.Incumbent;
import bco.kernel.colony.StopRules;
import bco.parallel.measure.Activity;
import bco.parallel.measure.RankReport;
import bco.parallel.measure.Timings;
import bco.parallel.message.Network;
import bco.parallel.message.Receiver;
import bco.parallel.message.Sender;
import bco.parallel.simulation.CostModel;
import bco.parallel.strategy.PassiveState;
import bco.parallel.strategy.RankState;
import bco.parallel.strategy.Role;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Lane;
import java.util.List;
import java.util.Optional;

/** Two ranks return a solution to each other, to measure what a real transport costs. */
public final class PingPong {
  private static final int LARGE_SOLUTION = 1 << 16;
  private static final int SMALL_ROUND_TRIPS = 20_000;
  private static final int LARGE_ROUND_TRIPS = 200;
  private static final int REPEATS = 7;

  private PingPong() {}

  /** Fits the network's part of a cost model on a cluster of two ranks. Only the root gets it. */
  public static Optional<CostModel> fit(Cluster cluster, double moveNanos) {
    double small = Double.MAX_VALUE;
    double large = Double.MAX_VALUE;
    double overhead = 0;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      List<RankReport> ofSmall = play(cluster, 0, SMALL_ROUND_TRIPS);
      large = Math.min(large, nanosEach(cluster, LARGE_SOLUTION, LARGE_ROUND_TRIPS));
      if (!ofSmall.isEmpty()) {
        // The fastest repeat is the one least disturbed by the JIT and by other processes.
        small = Math.min(small, (double) ofSmall.get(0).nanos() / (2 * SMALL_ROUND_TRIPS));

        Timings timings = ofSmall.get(0).timings();
        overhead =
            (double)
                    (timings.histogram(Activity.SEND).getValueAtPercentile(50)
                        + timings.histogram(Activity.RECEIVE).getValueAtPercentile(50))
                / 2;
      }
    }
    double bandwidth = LARGE_SOLUTION * Integer.BYTES / Math.max(1, large - small);
    return small < Double.MAX_VALUE
        ? Optional.of(
            new CostModel(moveNanos, Math.max(0, small - 2 * overhead), overhead, bandwidth))
        : Optional.empty();
  }

  /** Returns the mean time of one exchange to the root, and 0 to the other rank. */
  public static double nanosEach(Cluster cluster, int solutionLength, int roundTrips) {
    return play(cluster, solutionLength, roundTrips).stream()
        .findFirst()
        .map(root -> (double) root.nanos() / (2 * roundTrips))
        .orElse(0.0);
  }

  private static List<RankReport> play(Cluster cluster, int solutionLength, int roundTrips) {
    return cluster.run(
        transport -> {
          Network network = new Network(transport, solutionLength);
          return new MeasuredRank(network, new Player(network, solutionLength, roundTrips), null);
        });
  }

  private static final class Player extends PassiveState implements Role {
    private final Sender to;
    private final Receiver from;
    private final Incumbent ball;

    private int toSend;
    private int toReceive;
    private boolean hasBall;

    Player(Network network, int solutionLength, int roundTrips) {
      super(StopRules.NONE, network.clock());
      to = network.to(network.rank() + 1, Lane.EXCHANGE);
      from = network.from(network.rank() + 1, Lane.EXCHANGE);
      ball = new Incumbent(solutionLength);

      toSend = roundTrips;
      toReceive = roundTrips;
      hasBall = network.rank() == 0;
    }

    @Override
    public boolean work() {
      if (hasBall ? !to.trySolution(ball) : !from.poll()) {
        return false;
      }
      if (hasBall) {
        toSend--;
      } else {
        from.readSolution(ball.solution());
        from.release();
        toReceive--;
      }
      hasBall = !hasBall;
      return true;
    }

    @Override
    public boolean isDone() {
      return toSend == 0 && toReceive == 0;
    }

    @Override
    public RankState state() {
      return this;
    }

    @Override
    public Incumbent best() {
      return ball;
    }
  }
}
