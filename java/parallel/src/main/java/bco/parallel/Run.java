package bco.parallel;

import static java.util.Objects.requireNonNull;

import bco.kernel.Incumbent;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.measure.RankReport;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.Rank;
import bco.parallel.transport.Transport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One search with one seed. It gives each rank its role.
 *
 * @param blackboard the master's blackboard, needed only in the process of rank 0
 * @param resumes whether workers first wait for the solution that the blackboard already holds
 * @param initial a solution that every colony knows from the start
 */
public record Run(
    Search search,
    long seed,
    @Nullable Blackboard blackboard,
    boolean resumes,
    @Nullable Incumbent initial,
    Oversight oversight) {

  /** Runs the search. Only the root process gets the outcome. */
  public Optional<Outcome> on(Cluster cluster) {
    List<RankReport> reports = cluster.run(this::setUp);
    return cluster.isRoot() ? Optional.of(new Outcome(search, reports)) : Optional.empty();
  }

  /**
   * Builds the rank at this end of the transport. Nothing that the rank does afterwards allocates.
   */
  public Rank setUp(Transport transport) {
    int solutionLength = search.algorithm().solutionLength();
    Network network = new Network(transport, solutionLength);
    Role role = roleOn(network);
    Consumer<Incumbent> keeper = oversight.keeper();
    return new MeasuredRank(
        network,
        role,
        keeper == null
            ? null
            : new Lifeline(transport, role.findings(), solutionLength, oversight, keeper));
  }

  private Role roleOn(Network network) {
    if (search.strategy() == Strategy.BLACKBOARD && network.rank() == 0) {
      return new BlackboardMaster(network, requireNonNull(blackboard), this);
    }
    Searcher searcher = new Searcher(this, network);
    return switch (search.strategy()) {
      case SEQUENTIAL, DBCO, BBCO, MBCO -> new IndependentRole(searcher, network);
      case CBCO_FIXED, CBCO_SCALED ->
          new SynchronousRole(searcher, network, search.strategy().exchanges(network.size()));
      case BLACKBOARD -> new BlackboardWorker(searcher, network, resumes);
      case RING ->
          network.size() == 1
              ? new IndependentRole(searcher, network)
              : new RingRole(searcher, network);
    };
  }
}
