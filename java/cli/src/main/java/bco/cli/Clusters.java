package bco.cli;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.transport.Cluster;
import bco.parallel.transport.ThreadCluster;
import bco.study.run.Layout;
import bco.study.run.TransportKind;

/** Picks the cluster that a layout runs on in this process. */
final class Clusters {
  private Clusters() {}

  static Cluster open(Invocation invocation, Layout layout) {
    int launched = invocation.launch().launchedRanks();
    if (layout.transport() != TransportKind.MPI) {
      if (launched > 1) {
        throw new InputException(
            "--transport "
                + Words.label(layout.transport())
                + " runs in one process, but the launcher started "
                + launched);
      }
      return new ThreadCluster(layout.ranks());
    }
    Cluster cluster = invocation.join();
    if (cluster.size() != layout.ranks()) {
      throw new InputException(
          "this run is for "
              + Words.count(layout.ranks(), "rank")
              + ", but the launcher started "
              + cluster.size());
    }
    return cluster;
  }
}
