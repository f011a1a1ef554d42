package bco.parallel;

import bco.kernel.Incumbent;
import bco.parallel.measure.RankReport;
import bco.parallel.message.Network;
import bco.parallel.strategy.Role;
import bco.parallel.strategy.Run;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Transport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts a run's ranks to work. */
public final class Ranks {
  private Ranks() {}

  /** Runs the search. Only the root process gets the outcome. */
  public static Optional<Outcome> run(Run run, Cluster cluster) {
    List<RankReport> reports = cluster.run(transport -> setUp(run, transport));
    return reports.isEmpty() ? Optional.empty() : Optional.of(new Outcome(run.search(), reports));
  }

  /** Builds the rank at this end of the transport. Nothing that it does afterwards allocates. */
  public static Rank setUp(Run run, Transport transport) {
    int solutionLength = run.search().algorithm().solutionLength();
    Network network = new Network(transport, solutionLength, run.search().danceLength());
    Role role = run.roleOn(network);
    Consumer<Incumbent> keeper = run.monitor().keeper();
    return new MeasuredRank(
        network,
        role,
        keeper == null
            ? null
            : new BestRelay(transport, role.state(), solutionLength, run.monitor(), keeper));
  }
}
