package bco.cli.launch;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Words;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.TransportKind;
import bco.solver.Layout;

/** This process's place in an MPI job, if a launcher started it as a rank. */
public final class Membership {
  private final Launch launch;
  private ProcessGroup processes = ProcessGroup.ALONE;

  public Membership(Launch launch) {
    this.launch = launch;
  }

  public ProcessGroup processes() {
    return processes;
  }

  /** Joins before anything can go wrong, so that all ranks leave together and rank 0 says why. */
  public void joinIfLaunched() {
    if (launch.launchedRanks() > 1) {
      join();
    }
  }

  /** Returns the processes that a layout runs on, and refuses one that does not fit the launch. */
  public ProcessGroup joinFor(Layout layout) {
    if (layout.transport() == TransportKind.MPI) {
      join();
      if (processes.size() != layout.ranks()) {
        throw new InputException(
            "this run is for "
                + Words.count(layout.ranks(), "rank")
                + ", but the launcher started "
                + processes.size());
      }
    } else if (processes.isLaunched()) {
      throw InputException.ofOption(
          "transport",
          Words.label(layout.transport())
              + " runs in one process, but the launcher started "
              + launch.launchedRanks());
    }
    return processes;
  }

  private void join() {
    if (processes.isLaunched()) {
      return;
    }
    if (!launch.hasProcessManager()) {
      throw new InputException(
          "srun started "
              + launch.launchedRanks()
              + " tasks that cannot reach each other; use srun --mpi=pmix");
    }
    processes = MpiLauncher.requireTransport().join();
  }
}
