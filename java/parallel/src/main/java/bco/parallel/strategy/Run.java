package bco.parallel.strategy;

import static java.util.Objects.requireNonNull;

import bco.kernel.Incumbent;
import bco.parallel.blackboard.Blackboard;
import bco.parallel.message.Network;
import java.util.function.Supplier;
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
    Topology topology = search.strategy().topology();
    int length = search.danceLength();
    if (network.rank() < topology.masters()) {
      return withDances(
          new BlackboardMaster(network, requireNonNull(blackboard), this),
          network,
          () -> new DanceBoard(network, length));
    }
    Searcher searcher = new Searcher(this, network);
    Graph graph = search.variation().graph();
    if (graph != null) {
      return withDances(
          new GraphRole(searcher, network, graph, this),
          network,
          () ->
              DanceStream.among(
                  searcher,
                  network,
                  length,
                  graph.receivers[network.rank()],
                  graph.senders[network.rank()]));
    }
    return switch (topology) {
      case GRAPH -> throw new IllegalStateException("the search has no graph");
      case NONE -> new IndependentRole(searcher, network);
      case COMPLETE -> new SynchronousRole(searcher, network, search);
      case MASTER_SLAVE ->
          withDances(
              new BlackboardWorker(searcher, network, resumes),
              network,
              () -> DanceStream.toMaster(searcher, network, length));
      case RING ->
          network.size() == 1
              ? new IndependentRole(searcher, network)
              : withDances(
                  new RingRole(searcher, network),
                  network,
                  () -> DanceStream.onRing(searcher, network, length));
    };
  }

  private Role withDances(Role role, Network network, Supplier<DanceRoute> route) {
    return search.dancesOn(network.size()) ? new DancingRole(role, route.get()) : role;
  }
}
