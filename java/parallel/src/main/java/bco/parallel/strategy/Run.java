package bco.parallel.strategy;

import static java.util.Objects.requireNonNull;

import bco.kernel.Incumbent;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.message.Network;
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
    RunMonitor monitor) {

  /** Builds the role of the rank at this end of the network. */
  public Role roleOn(Network network) {
    return switch (network.size() == 1 && search.strategy().topology().isAsynchronous()
        ? Topology.NONE
        : search.strategy().topology()) {
      case NONE -> new IndependentRole(new Searcher(this, network), network);
      case COMPLETE ->
          new SynchronousRole(
              new Searcher(this, network), network, search.strategy().exchanges(network.size()));
      case MASTER_SLAVE ->
          network.rank() == 0
              ? new BlackboardMaster(network, requireNonNull(blackboard), this)
              : new BlackboardWorker(new Searcher(this, network), network, resumes);
      case RING -> new RingRole(new Searcher(this, network), network);
    };
  }
}
